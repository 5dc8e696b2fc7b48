// How far the student has got with one construction at one set of values. The browser keeps it.

import { LineView } from "./lines.js";
import { aimAt } from "./practice_checks.js";
import { plain } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {{done: "" | "own" | "shown", hints: number, slips: number}} Effort
 */

/** @type {Map<string, string>} Stands in for storage that the browser denies, as it does in a notebook. */
const remembered = new Map();

export class Progress {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.key = progressKey(model);
    this.tasks = model.scene.practice.tasks;
    /** A task whose numbers the page lacks at these values is drawn in. */
    this.roles = this.tasks.map((task) => (isCheckable(task, model) ? task.role : "given"));
    /** @type {Effort[]} */
    this.efforts = [];
    this.student = "";
    this.isKept = true;
    this.load();
  }

  /** What is stored may have been written by anything, so only its plain numbers and words are taken. */
  load() {
    let stored;
    try {
      stored = JSON.parse(remembered.get(this.key) ?? localStorage.getItem(this.key) ?? "{}");
    } catch {
      stored = {};
    }
    /** @param {unknown} value */
    const count = (value) => (typeof value === "number" && value > 0 ? Math.floor(value) : 0);
    this.student = String(stored?.student ?? "");
    this.efforts = this.tasks.map((_, at) => {
      const { done, hints, slips } = stored?.efforts?.[at] ?? {};
      return {
        done: done === "own" || done === "shown" ? done : "",
        hints: count(hints),
        slips: count(slips),
      };
    });
  }

  save() {
    const text = JSON.stringify({ student: this.student, efforts: this.efforts });
    try {
      localStorage.setItem(this.key, text);
    } catch {
      remembered.set(this.key, text);
      this.isKept = false;
    }
  }

  clear() {
    this.efforts = this.tasks.map(() => ({ done: "", hints: 0, slips: 0 }));
    this.save();
  }

  /**
   * @param {number} step
   * @param {Task["role"][]} roles
   */
  inStep(step, ...roles) {
    return [...this.tasks.keys()].filter(
      (at) => this.tasks[at].step === step && roles.includes(this.roles[at]),
    );
  }

  /** @param {number} step */
  left(step) {
    return this.inStep(step, "asked").filter((at) => !this.efforts[at].done);
  }

  /**
   * The tasks of a step that are done or drawn in. A task needs only earlier ones.
   * @param {number} step
   */
  made(step) {
    const isComplete = !this.left(step).length;
    /** @type {Set<number>} */
    const made = new Set();
    for (const at of this.inStep(step, "asked", "spare", "given")) {
      const isDue = this.roles[at] === "given" && this.tasks[at].needs.every((need) => made.has(need));
      if (isComplete || isDue || this.efforts[at].done) made.add(at);
    }
    return made;
  }

  /**
   * Those that can be done now.
   * @param {number} step
   */
  open(step) {
    const made = this.made(step);
    return this.left(step).filter((at) => this.tasks[at].needs.every((need) => made.has(need)));
  }
}

/**
 * Differs with the construction and with its inputs.
 * @param {Model} model
 */
export function progressKey(model) {
  const { title, inputs, practice } = model.scene;
  const values = inputs.map((_, at) => model.inputValue(at).toPrecision(10));
  const tasks = practice.tasks.map(({ step, role, needs, stroke }) => [step, role, needs, stroke?.mode]);
  let digest = 0;
  for (const letter of JSON.stringify([values, tasks, ...[...model.others].sort()]))
    digest = (digest * 131 + letter.charCodeAt(0)) % 68719476731;
  return `geomkit practice: ${plain(title, model.values)} ${digest.toString(36)}`;
}

/** @type {(task: Task, model: Model) => boolean} */
function isCheckable({ stroke, choices, line, objects }, model) {
  const { scene, values } = model;
  if (line !== undefined) {
    const { numerals, result } = new LineView(scene.lines[line], model).worked();
    return Boolean(numerals && result);
  }
  const aim = stroke && aimAt(stroke.aim, values);
  const numbers = [
    aim?.points,
    aim?.line,
    aim?.way,
    aim?.sizes,
    choices?.[0]?.map((ref) => values[ref]),
  ].flat(3);
  const hasLength = !aim || [aim.line?.[1], aim.way].every((way) => !way || way[0] || way[1]);
  return (
    numbers.every((number) => number === null || number === undefined || Number.isFinite(number)) &&
    hasLength &&
    !aim?.sizes.includes(0) &&
    objects.every((object) => model.reaches(scene.objects[object]))
  );
}
