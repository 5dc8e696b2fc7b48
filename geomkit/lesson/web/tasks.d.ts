// The practice, which lesson/practice/ reads from the record.

interface Course {
  practice: { anchors: Pickable[]; guides: Pickable[]; tasks: Task[] };
}

interface Numbers {
  /** Of each leaf, with its unit as that follows a numeral. */
  symbols: [Rich, string][];
}

/** A point; or a line, with `along`; or a circle. It is there while its object is. */
interface Pickable {
  /** It is −1 for a point that nothing shows, which is there once a task `finds` it. */
  object: number;
  /** Empty for a curve that only has a definition. */
  name: Rich;
  sketch: number;
  diagram: string;
  at: Place;
  along?: Place;
  radius?: Ref;
}

/**
 * One that is `asked` has a `stroke`, or a `line` whose number it wants, or else is a crossing of two `curves`.
 * A `spare` stroke is accepted but not needed. One that is `given` is drawn in once its `needs` are met.
 */
interface Task {
  /** Its place among the steps, or 0 if there are none. */
  step: number;
  sketch: number;
  role: "asked" | "spare" | "given";
  needs: number[];
  objects: number[];
  /** Whether a given one is also held back until the asked ones before it are done. */
  waits?: boolean;
  /** The place of an anchor that has no object. */
  finds?: number;
  diagram?: string;
  goal?: Rich;
  /** Its place among the step's moves. */
  move?: number | null;
  stroke?: { mode: string; picks: RecordedPick[]; aim: Aim };
  curves?: Aim[];
  /** The places among which the student chooses, the right one first. Some may coincide, or not exist. */
  choices?: Place[];
  line?: number;
}

type RecordedPick =
  { anchors: number[] } | { guide: number } | { axis: number } | { size: Ref; name: Rich; angle: boolean };

/** What a stroke comes to, however it was made. Two are the same stroke if all these parts agree. */
interface Aim<Pair = Place> {
  kind: string;
  points: Pair[];
  /** A point on it, and its direction. */
  line: [Pair, Pair] | null;
  /** A direction, in either sense. */
  way: Pair | null;
  /** Lengths, and angles in degrees. Their signs don't count. */
  sizes: number[];
  /** The line that a tangent, a turn or a shift gives. Any other way of ruling it will do. */
  result?: [Pair, Pair];
}

/** Something that the student can pick, at the present values. */
interface Offer {
  kind: "point" | "line" | "circle" | "axis" | "length" | "angle" | "choice";
  name: Rich;
  /** Its sketch and diagram, or nothing for a size or an axis. */
  space: string;
  object: number;
  at: Xy;
  way: Xy;
  size: number;
  /** A size that was typed, and so is rounded. */
  typed?: boolean;
  /** A curve that is called by its definition, which is long. */
  isUnnamed?: boolean;
}
