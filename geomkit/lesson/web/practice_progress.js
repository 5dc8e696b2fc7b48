// How far the student has got with one construction at one set of values. The browser keeps it.

import { LineView } from "./lines.js";
import { located } from "./move_by_move.js";
import { isFinitePoint } from "./polylines.js";
import { aimAt, Gauge } from "./practice_checks.js";
import { offersOf } from "./practice_offers.js";
import { aimOf, modesOfUse } from "./practice_tools.js";
import { hasDigits } from "./rounding.js";
import { plain } from "./text.js";
import { spaceOf } from "./tracings.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./practice_tools.js").Mode} Mode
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
    const modes = modesOfUse();
    /** A task that can't be done or checked at these values is drawn in. */
    this.roles = this.tasks.map((task) => (isCheckable(task, model, modes) ? task.role : "given"));
    /** @type {number[][]} The tasks of each step. */
    this.steps = Array.from({ length: model.scene.steps.length + 1 }, () => []);
    for (const [at, { step }] of this.tasks.entries()) this.steps[step].push(at);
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
    return (this.steps[step] ?? []).filter((at) => roles.includes(this.roles[at]));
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
    const [firstLeft = -1] = this.left(step);
    /** @type {Set<number>} */
    const made = new Set();
    for (const at of this.inStep(step, "asked", "spare", "given")) {
      const { needs, waits } = this.tasks[at];
      const isDue = this.roles[at] === "given" && needs.every((need) => made.has(need));
      if (firstLeft < 0 || (isDue && !(waits && firstLeft < at)) || this.efforts[at].done) made.add(at);
    }
    return made;
  }

  /**
   * The points with no object that have been found by now, in this step or before it.
   * @param {number} step
   */
  found(step) {
    const made = this.made(step);
    return this.tasks.flatMap(({ finds, step: own }, at) =>
      finds !== undefined && (own < step || made.has(at)) ? [this.model.scene.practice.anchors[finds]] : [],
    );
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
  const tasks = practice.tasks.map(({ step, role, needs, goal, stroke }) => [
    step,
    role,
    needs,
    goal,
    stroke?.mode,
  ]);
  let digest = 0;
  for (const letter of JSON.stringify([values, tasks, ...[...model.others].sort()]))
    digest = (digest * 131 + letter.charCodeAt(0)) % 68719476731;
  return `geomkit practice: ${plain(title, model.values)} ${digest.toString(36)}`;
}

/** @type {(task: Task, model: Model, modes: Record<string, Mode>) => boolean} */
function isCheckable(task, model, modes) {
  const { scene, values } = model;
  const { stroke, choices = [], line, objects } = task;
  if (line !== undefined) {
    const { numerals, result } = new LineView(scene.lines[line], model).worked();
    return Boolean(numerals && result) && hasDigits(model.graph, scene.lines[line].ref, 3);
  }
  const picks = stroke?.picks.map((pick) => offersOf(pick, model)) ?? [];
  const used = [...objects, ...picks.flat().map(({ object }) => object)];
  if (!used.every((object) => object < 0 || model.reaches(scene.objects[object]))) return false;
  if (choices.length && !isFinitePoint(located(choices[0], values))) return false;
  if (!stroke) return true;

  // The record's own picks must be possible and be accepted. They aren't once two of them meet, say.
  const [mode, aim] = [modes[stroke.mode], aimAt(stroke.aim, values)];
  const view = scene.views.find((view) => view.parent === null && spaceOf(view) === spaceOf(task));
  const gauge = new Gauge((view ?? scene.views[0]).window);
  const points = picks.filter((_, slot) => mode.slots[slot][0] === "point").flat();
  const hasTwins = [points, ...picks].some((offers) =>
    offers.some((offer, at) => offers.slice(0, at).some((other) => gauge.isTwin(offer, other))),
  );
  return !hasTwins && aim.sizes[0] !== 0 && !gauge.faults(aimOf(mode, picks), aim, false).length;
}
