// The data that Python writes into a lesson. Lengths on paper are millimetres, with y up.

/** A number: its place in the scene's graph. */
type Ref = number;
type Place = [Ref, Ref];
type Xy = [number, number];
type Box = [left: number, bottom: number, right: number, top: number];
/** A constant (null if undefined), or an operation with the places of its arguments. */
type GraphNode = number | null | [string, ...number[]];
/** A number against zero. With no relation it must only exist. */
type Test = [Ref, "<" | "<=" | "==" | "!=" | ">=" | ">" | null];

interface Quantity {
  ref: Ref;
  unit: string;
}
/** Text, which is never markup. */
type Rich = (
  | string
  | Quantity
  | Wordings
  | Named
  | { tag: "i" | "prime" | "sub" | "sup"; parts: Rich }
  | { maths: Maths[][] }
)[];
/** A MathML element, or a blank for the numeral of that place. A formula is a list of pieces, each a row of these. */
type Maths = [tag: string, attributes: Record<string, string>, content: string | Maths[]] | number;

/** Words, and the places of named fields among them. */
type Template = (string | { field: string })[];
interface Phrase {
  forms: Template[];
  /** With plural forms, a digit for each count below 200, which picks one. They repeat by hundreds above. */
  choices?: string;
}

interface Notation {
  decimal: string;
  /** Between numbers in a row. */
  separator: string;
  /** The significant figures that were asked for. Whole digits are then rounded too. */
  digits: number | null;
  /** Those that the language writes otherwise, each with its translation. */
  units: [string, string][];
  names: [string, string][];
}

interface LessonData {
  version: string;
  accent: string;
  lettering: number;
  /** Outlines, with capitals 100 high and y down. */
  glyphs: string[];
  /** The glyph and advance of each character that a number may need. */
  figures: Record<string, [number, number]>;
  charts: string[];
  scenes: Scene[];
  phrases: Record<string, Phrase>;
  notation: Notation;
}

/** One plate: the lesson's own, or a preset's. */
interface Scene extends Course {
  name: string;
  /** The command's words and settings at the starting values, or null for a sketch made in Python. */
  command: { words: string[]; settings: Record<string, string> } | null;
  /** Whether that command, or `at`, runs the code that built the sketch, and so gets past a guard. */
  rebuilds: boolean;
  fixed: Fixed[];
  /** The figure built anew for values at which a guard fails. Each was laid out with one input at `home`. */
  courses: { home: [input: number, value: number]; changes: Changes }[];
}

/** A new value in a list of one, or the changes of an object's or a list's members. */
type Changes = [unknown] | { [key: string]: Changes };

/** `typed` is the value as `--set` takes it, or null if that wouldn't change it. */
interface Fixed {
  name: string;
  value: string;
  why: string;
  typed: string | null;
}

/** What one run of the building code made. It holds wherever its guards do. */
interface Course {
  title: Rich;
  caption: Rich;
  /** Whether a part was made from a float, which doesn't follow the inputs. */
  frozen: boolean;
  /** The same in every course, but for `ref` and `fixed`. */
  inputs: Input[];
  nodes: GraphNode[];
  solvers: SolverTable[];
  /** The drawing's numbers that may need one. */
  solvedInk: Ref[];
  steps: Step[];
  claims: Claim[];
  checks: Check[];
  /** What the building code compared after it had built everything. */
  inspections: Test[];
  results: Result[];
  tables: Table[];
  lines: Line[];
  objects: Thing[];
  views: View[];
}

/** A solver's outputs at the starting values, and with one of its inputs moved to one of its stops. */
interface SolverTable {
  inputs: number[];
  /** Each output is trusted to this, times its size if that is over 1. */
  tolerance: number;
  start: (number | null)[];
  states: [input: number, value: number, outputs: (number | null)[]][];
}

interface Input {
  name: string;
  symbol: Rich;
  about: Rich;
  unit: string;
  ref: Ref;
  start: number;
  follows: boolean;
  range: [number | null, number | null];
  exclusive: boolean;
  rangeWords: string;
  slider: [least: number, most: number, step: number];
  /** Whether it is one of the method's key inputs. */
  leads: boolean;
  /** The only values on offer, where the drawing needs a solver. */
  stops: number[] | null;
  /** Why the reader can't change it, and whether the command can. */
  fixed: { why: string; settable: boolean } | null;
}

interface Step {
  number: number;
  caption: Rich;
  /** Why it is right, and where its source has it, each under its heading. */
  reasons: Rich[];
  note: Rich;
}

/** `step` counts the scene's steps from 1, and is 0 outside them. `order` is the place in the sketch's record. */
interface Recorded {
  sketch: number;
  order: number;
  step: number;
}

interface Result {
  name: string;
  title: Rich;
  about: Rich;
  refs: Ref[];
  unit: string;
  solved: boolean;
  /** Whether it is listed first, and never folded away. */
  leads: boolean;
}

interface Line extends Recorded {
  /** Null for a measure that is only there for another line. */
  name: string | null;
  symbol: Rich;
  formula: Rich;
  /** The formula, or the equation, stands for it only while these hold. */
  choices: Test[];
  numbers: Numbers | null;
  ref: Ref;
  /** As it follows a numeral, with its space. */
  unit: string;
  solved: boolean;
  remark: Rich;
  /** The sentence that says what it solves. */
  equation: Rich;
  residual: Ref | null;
  /** Its exact digits at the starting values. Another course has none. */
  start: { numerals: string[] | null; result: string; residual: string | null } | null;
}

/** A formula with a blank for each of its `leaves`. Its own `nodes` take the numerals as their inputs. */
interface Numbers {
  pieces: Maths[][];
  leaves: [Ref, sign: "" | "°"][];
  nodes: GraphNode[];
  result: Ref;
}

/** A number, or a point's coordinates, with the words before and after. */
interface Reading {
  refs: number[];
  unit: string;
  words: [before: string, after: string];
}

interface Claim extends Recorded {
  text: Rich;
  /** The verdict for the starting values. Another course has none. An approximation has none, and no tests. */
  verdict: "proved" | "agrees" | "refuted" | null;
  outcome: string;
  /** Whether it only restates how something was made, and so is no finding. */
  restates: boolean;
  /** What it compares. */
  values: [Reading, Reading] | null;
  tests: Test[];
  /** The tests stand for the claim only while these hold. If it `collapses`, it can't fail, only not apply. */
  given: Test[];
  collapses: boolean;
  miss: Quantity;
  solved: boolean;
}

interface Check extends Recorded {
  test: Test;
  message: Rich;
  /**
   * Only a failed need makes the construction impossible. Past a failed formula geomkit would take another,
   * and past a failed guard the code that built the sketch would.
   */
  kind: "need" | "formula" | "guard" | "warning";
  solved: boolean;
  subjects: number[];
  gap: { diagram: string; ends: [Place, Place] } | null;
}

interface Thing extends Recorded {
  name: string | null;
  noun: string;
  title: Rich;
  /** In the labels that its own step shows. One with no name has this as its title instead. */
  definition: Rich;
  /** The same for the later steps and for the finished figure, if some of those labels have gone by then. */
  later?: Rich;
  finished?: Rich;
  value: Rich;
  /** The first and last steps that show it, and whether the finished figure does. */
  shown: [number, number, boolean];
  sources: number[];
  /** The line of code that made it. Only `geomkit view` tells it. */
  source?: string;
  /** Its line in the legend. */
  key?: string;
  at?: Place;
  /** A free point's two inputs. */
  free?: [number, number];
}

interface View {
  title: Rich;
  sketch: number;
  diagram: string;
  /** Null for a view that isn't to scale. */
  unit: string | null;
  /** What the plate shows, in the model's units, and the millimetres of paper to one of them. */
  window: Box;
  scale: number;
  /** The view that a detail magnifies. */
  parent: number | null;
  letter: string;
  /** The points that it keeps in sight. */
  frame: Place[];
  items: Item[];
  /** The steps at which something happens in it. */
  busy: number[];
  /** `name` is the `key` of the objects that a line stands for. */
  legend: { name: string; text: Rich; paint: Paint; point: boolean }[];
  remarks: (Recorded & { text: Rich; value: Quantity | null; shown: Thing["shown"]; when?: Test[][] })[];
  chart: number | null;
}

interface Paint {
  colour?: string;
  width?: number;
  dashes?: number[];
  fill?: string;
}

/** `through` cuts a line or circle down to the part near these points. */
type Curve =
  | { kind: "line"; at: Place; along: Place; ray: boolean; through: Place[] | null }
  | { kind: "circle"; centre: Place; radius: Ref; ends: [Place, Place] | null; through: Place[] | null }
  | { kind: "points"; points: Place[]; closed: boolean; smooth: boolean }
  | { kind: "conic"; form: "ellipse" | "hyperbola" | "parabola"; origin: Place; axis: Place; a: Ref; b: Ref }
  | { kind: "region"; boundaries: Curve[][] };

/** A live point and direction to which paper is pinned: see pins.py. */
type Pin = [x: Ref, y: Ref, dx: Ref, dy: Ref, hand: Ref, along: number, across: number, room: number];
type Spot = [pin: number, along: number, across: number];
/** A straight line to a spot, or an arc to it about a centre. */
type Move = Spot | { to: Spot; about: Spot; clockwise: boolean };
type Stamp = [glyph: number, x: number, y: number, scale: number];

interface Label {
  /** Its middle. */
  at: Spot;
  size: number;
  colour: string;
  leader: Spot[];
  /** Whether it runs along its pin's direction, and whether it has white behind it. */
  turns: boolean;
  backed: boolean;
  /** One that the plate leaves to a detail. */
  spare: boolean;
  /** -1 keeps its left end still when its number changes, 1 its right end, 0 its middle. */
  align: number;
  width: number;
  parts: ({ stamps: Stamp[]; advance: number; plain: string } | Ref)[];
}

interface Item {
  object: number;
  /** Whether details may draw it too. */
  shared: boolean;
  curve: Curve | null;
  paint: Paint;
  hatch: { angle: number; spacing: number; paint: Paint } | null;
  pins: Pin[];
  art: { paint: Paint; contours: Move[][] }[];
  label: Label | null;
  /** An object with several looks has an item for each. It is drawn while all the tests of one set hold. */
  when?: Test[][];
  axis?: Axis;
}

/** One unit of length along it stands for `scale`. */
interface Axis {
  points: [start: Place, end: Place, zero: Place];
  scale: Ref;
  /** If so, its zero has no number. */
  isCrossed: boolean;
}

/** Its first row has the headings. */
interface Table extends Recorded {
  title: Rich;
  rows: Rich[][];
}
