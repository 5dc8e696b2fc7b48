// The practice of one step: what is asked now, and what each of the student's picks does.

import { html } from "./dom.js";
import { LineView } from "./lines.js";
import { located, moveWords, viewOf } from "./move_by_move.js";
import { says } from "./phrases.js";
import {
  aimAt,
  Gauge,
  landmark,
  nearestStroke,
  pickName,
  wrongNumber,
  wrongStroke,
} from "./practice_checks.js";
import { byRightness, choiceHints, numberHints, strokeHints } from "./practice_hints.js";
import { choicesOf, drawnOffers, offersOf } from "./practice_offers.js";
import { aimOf, Hand, SLOT_TAKES, stride } from "./practice_tools.js";
import { plain, readNumber, rich } from "./text.js";
import { spaceOf } from "./tracings.js";

/**
 * @typedef {import("./tracings.js").Tracing} Tracing
 * @typedef {{tone: "right" | "wrong" | "note", task: number, words: (Node | string)[], move?: (Node | string)[] | null}} Reply
 */

export class Round {
  /**
   * @param {import("./stage.js").Stage} stage
   * @param {import("./practice_progress.js").Progress} progress
   * @param {number} step
   */
  constructor(stage, progress, step) {
    this.stage = stage;
    this.model = stage.model;
    this.progress = progress;
    this.step = step;
    this.tasks = progress.tasks;
    /** The task that is asked for, and that the hints are about. Any other may be done instead. */
    this.current = -1;
    /** @type {Hand | null} */
    this.hand = null;
    /** @type {import("./practice_tools.js").Mode | null} It comes back to hand after a crossing or a number. */
    this.lastMode = null;
    /** The diagram of the last stroke. It stays in front until an instrument is taken to another. */
    this.lastSpace = "";
    /** Whether the current task's stroke is made, and only its side is left to choose. */
    this.isStruck = false;
    /** @type {Reply | null} */
    this.reply = null;
    /** @type {Tracing | null} The last stroke, if it was wrong or leaves no line. */
    this.ghost = null;
    /** @type {Map<string, number>} How many hints are on show, for a task's stroke and for its choice. */
    this.degrees = new Map();
    /** @type {Offer[]} */
    this.drawn = [];
    this.moveOn(-1);
  }

  /** @returns {Task | undefined} */
  get task() {
    return this.tasks[this.current];
  }

  /** @returns {"done" | "picking" | "number" | "choosing" | "idle"} */
  get phase() {
    const { task } = this;
    if (!task) return "done";
    if (this.isStruck) return "choosing";
    if (this.hand) return "picking";
    return task.line !== undefined ? "number" : task.stroke ? "idle" : "choosing";
  }

  /** @param {string} space */
  viewIn(space) {
    const { views } = this.model.scene;
    return views.find((view) => view.parent === null && spaceOf(view) === space) ?? views[0];
  }

  /** @param {string} space */
  gauge(space) {
    return new Gauge(this.viewIn(space).window);
  }

  get choices() {
    const { task } = this;
    return task ? choicesOf(task, this.model, this.gauge(spaceOf(task)).isSame) : [];
  }

  /** The points of the current task's diagram. */
  get points() {
    return this.drawn.filter(
      ({ kind, space }) => kind === "point" && this.task && space === spaceOf(this.task),
    );
  }

  /** The diagram in which the student is picking. */
  get home() {
    const { hand, task } = this;
    return (hand?.isHalfway ? hand.picks.at(-1)?.[0].space : hand?.spaces[0]) ?? (task ? spaceOf(task) : "");
  }

  /** What can be picked now. A stroke stays in the diagram of its first pick, but may take a guide from another. */
  get offers() {
    const { hand, home, stage } = this;
    if (this.phase === "choosing") return this.choices;
    if (!hand?.slot) return [];
    const [kind] = hand.slot;
    const views = [...this.viewsUsed(), stage.front].map((at) => stage.scene.views[at]);
    const isBound = hand.picks.length > 0 && kind !== "direction" && kind !== "length";
    const spaces = ["", home, ...(isBound ? [] : views.map(spaceOf))];
    const all = [...this.sizes(), ...this.drawn];
    return SLOT_TAKES[kind]
      .flatMap((taken) =>
        [...new Set(spaces)].flatMap((space) =>
          all.filter((offer) => offer.kind === taken && offer.space === space),
        ),
      )
      .sort((a, b) => Number(a.isUnnamed ?? false) - Number(b.isUnnamed ?? false));
  }

  /** The lengths and angles of this step's strokes, but for those that are still to be worked out. */
  sizes() {
    const { progress, tasks, model } = this;
    const made = progress.made(this.step);
    const known = progress
      .inStep(this.step, "asked")
      .filter((at) => tasks[at].needs.every((need) => tasks[need].line === undefined || made.has(need)));
    const sizes = known.flatMap((at) => tasks[at].stroke?.picks.filter((pick) => "size" in pick) ?? []);
    const offers = sizes.flatMap((pick) => offersOf(pick, model)).sort((a, b) => a.size - b.size);
    return [
      ...new Map(
        offers.map((offer) => [`${plain(offer.name, model.values)} ${offer.size.toPrecision(9)}`, offer]),
      ).values(),
    ];
  }

  /** The main views in which this step is made or from which it picks. That of the current task is first. */
  viewsUsed() {
    const { scene } = this.model;
    const own = [this.current, ...this.progress.inStep(this.step, "asked")].flatMap((at) => {
      const task = this.tasks[at];
      return task && task.line === undefined ? [task] : [];
    });
    const picked = own.flatMap(
      ({ stroke }) => stroke?.picks.flatMap((pick) => offersOf(pick, this.model)) ?? [],
    );
    const made = own.map(({ sketch, diagram, objects }) => viewOf(scene, sketch, diagram ?? "", objects));
    const sources = picked
      .filter(({ space }) => space)
      .map(({ space }) => scene.views.indexOf(this.viewIn(space)));
    const spaces = new Set(made.map((at) => spaceOf(scene.views[at])));
    return [...new Set([...made, ...sources.filter((at) => !spaces.has(spaceOf(scene.views[at])))])];
  }

  /** The arcs that are struck but have a crossing still to be marked. The figure's short ones would show which. */
  get unfinished() {
    const { progress, tasks } = this;
    const made = progress.made(this.step);
    const waited = progress.left(this.step).flatMap((at) => (tasks[at].curves ? tasks[at].needs : []));
    return [...new Set(waited)].filter(
      (at) =>
        made.has(at) &&
        ["line", "circle"].includes(tasks[at].stroke?.aim.kind ?? "") &&
        !this.model.scene.objects[tasks[at].objects[0]]?.at,
    );
  }

  /**
   * Hides what isn't made yet, and turns to the next task: a crossing that the last has opened, if there is one.
   * @param {number} last
   */
  moveOn(last) {
    const { progress, tasks, stage } = this;
    const made = progress.made(this.step);
    const arcs = this.unfinished.filter((at) => tasks[at].stroke?.aim.kind === "circle");
    const hidden = progress.inStep(this.step, "asked", "spare", "given").filter((at) => !made.has(at));
    stage.withheld = new Set([...hidden, ...arcs].flatMap((at) => tasks[at].objects));
    this.drawn = drawnOffers(stage, progress.found(this.step));
    const open = progress.open(this.step);
    const opened = open.find((at) => tasks[at].curves && tasks[at].needs.includes(last));
    const isStillOpen = open.includes(this.current);
    this.current = opened ?? (isStillOpen ? this.current : (open.find((at) => at > last) ?? open[0] ?? -1));
    this.isStruck = false;
    if (last >= 0 && tasks[last].line === undefined) this.lastSpace = spaceOf(tasks[last]);
    const isHere = this.task?.stroke && spaceOf(this.task) === this.lastSpace;
    this.hand = this.lastMode && isHere ? new Hand(this.lastMode) : null;
  }

  /** @param {number} task One that is open. */
  turnTo(task) {
    this.lastSpace = "";
    [this.current, this.hand, this.isStruck, this.reply, this.ghost] = [task, null, false, null, null];
  }

  /** @param {import("./practice_tools.js").Mode | null} mode */
  take(mode) {
    this.lastMode = mode;
    [this.hand, this.isStruck, this.reply, this.ghost] = [mode && new Hand(mode), false, null, null];
  }

  /** Takes back the last pick, or with none puts the instrument down. */
  takeBack() {
    if (this.isStruck) this.isStruck = false;
    else if (this.hand?.picks.length) this.hand = this.hand.before();
    else this.hand = this.lastMode = null;
  }

  /** @param {Offer} offer */
  pick(offer) {
    [this.reply, this.ghost] = [null, null];
    if (offer.kind === "choice") return this.choose(offer);
    if (!this.hand) return;
    const hand = this.hand.after(offer);
    const [end] = this.hand.isHalfway ? hand.picks[hand.picks.length - 1] : [];
    const earlier = end ? [end] : this.hand.slot?.[0] === "point" ? this.hand.picks.flat() : [];
    if (earlier.some((other) => this.gauge(offer.space).isTwin(offer, other)))
      return this.note(says.PICKED_TWICE());
    this.hand = hand.slot ? hand : new Hand(hand.mode);
    if (!hand.slot) this.strike(hand);
  }

  /** @param {Hand} hand With all its picks. */
  strike(hand) {
    const { progress, tasks, model } = this;
    const [made, [space]] = [aimOf(hand.mode, hand.picks), hand.spaces];
    const gauge = this.gauge(space);
    const isTyped = hand.picks.flat().some((offer) => offer.typed);
    const compared = [...tasks.entries()].flatMap(([at, task]) => {
      if (!task.stroke || spaceOf(task) !== space) return [];
      const aim = aimAt(task.stroke.aim, model.values);
      const miss = aim.sizes.reduce((sum, size, which) => sum + Math.abs(made.sizes[which] / size - 1), 0);
      return [{ at, aim, faults: gauge.faults(made, aim, isTyped), miss: isTyped ? miss : 0 }];
    });
    const done = progress.made(this.step);
    const wanted = compared
      .filter(({ at }) => tasks[at].step === this.step && !done.has(at))
      .sort((a, b) => Number(b.at === this.current) - Number(a.at === this.current));
    const right = wanted.filter(({ faults }) => !faults.length).sort((a, b) => a.miss - b.miss)[0];
    if (right) return this.accept(right.at, hand, made);

    const steps = compared.filter(({ faults }) => !faults.length).map(({ at }) => tasks[at].step);
    const asOffer = {
      kind: made.kind,
      at: made.line?.[0] ?? made.points[0],
      way: made.line?.[1],
      size: made.sizes[0],
    };
    const isDrawn = this.drawn.some(
      (offer) => offer.space === space && gauge.isTwin(offer, /** @type {Offer} */ (asOffer)),
    );
    const asked = wanted.filter(({ at }) => progress.roles[at] === "asked");
    const near = nearestStroke(asked, made, gauge, hand);
    if (!near && (isDrawn || steps.some((step) => step <= this.step))) return this.note(says.ALREADY_DRAWN());
    if (steps.some((step) => step > this.step)) return this.note(says.FOR_LATER());
    this.ghost = { look: "ghost", space, aim: made };
    const unit = this.viewIn(space).unit ?? "";
    this.slip(near?.at ?? -1, wrongStroke(hand, made, near, { model, gauge, unit }));
  }

  /** @type {(at: number, hand: Hand, made: Aim<Xy>) => void} */
  accept(at, hand, made) {
    const { choices = [] } = this.tasks[at];
    const before = this.current;
    this.current = at;
    const [x, y] =
      choices.length && made.way ? stride(made.points[0], located(choices[0], this.model.values)) : [0, 0];
    const isPointedAt =
      hand.mode.slots[1][0] === "point" && made.way && x * made.way[0] + y * made.way[1] > 0;
    this.isStruck = this.choices.length > 1 && !isPointedAt;
    if (this.isStruck) return;
    this.current = before;
    this.finish(at, "own");
  }

  /** @param {Offer} choice */
  choose(choice) {
    const { task, model } = this;
    if (!task) return;
    const [right] = byRightness(task, this.choices, model);
    if (right.size === choice.size) return this.finish(this.current, "own");
    const mark = landmark(right.at, choice.at, this.points);
    const where = mark ? says.NEARER_TO.parts({ point: pickName([mark], model) }) : [];
    this.ghost = { look: "ghost", space: choice.space, offer: choice };
    this.slip(this.current, [task.stroke ? says.OTHER_SIDE() : says.OTHER_CROSSING(), " ", ...where]);
  }

  /** @param {string} typed */
  answer(typed) {
    const { task, model } = this;
    const line = model.scene.lines[task?.line ?? -1];
    const unit = line.unit.trim();
    const given = readNumber(
      (unit && typed.trim().endsWith(unit) ? typed.trim().slice(0, -unit.length) : typed).replace(/\s/g, ""),
    );
    const fault = given && wrongNumber(given.value, model.values[line.ref], unit);
    if (fault === null) this.note(says.NOT_A_NUMBER());
    else if (fault) this.slip(this.current, [fault]);
    else this.finish(this.current, "own");
  }

  /** @type {(at: number, how: "own" | "shown") => void} */
  finish(at, how) {
    const { model, progress } = this;
    const { line, stroke } = this.tasks[at];
    progress.efforts[at].done = how;
    progress.save();
    const worked =
      line === undefined ? null : new LineView(model.scene.lines[line], model).show().parts.result;
    const move = stroke && model.scene.steps[this.step - 1]?.moves[this.tasks[at].move ?? -1];
    const value = worked ? [html("span", {}, ...rich(this.tasks[at].goal ?? [], model.values), worked)] : [];
    const words = [how === "own" ? says.IS_RIGHT() : says.IS_SHOWN(), " ", ...value];
    this.reply = {
      tone: how === "own" ? "right" : "note",
      task: worked ? -1 : at,
      words,
      move: move && moveWords(move, model),
    };
    // A line that only drops a foot isn't part of the figure.
    const isUnruled = stroke?.aim.kind === "line" && model.scene.objects[this.tasks[at].objects[0]]?.at;
    this.ghost = isUnruled
      ? { look: "crossed", space: spaceOf(this.tasks[at]), aim: aimAt(stroke.aim, model.values) }
      : null;
    this.moveOn(at);
  }

  /** @param {string} words */
  note(words) {
    this.reply = { tone: "note", task: -1, words: [words] };
  }

  /** @type {(task: number, words: (Node | string)[]) => void} */
  slip(task, words) {
    this.progress.efforts[task < 0 ? this.current : task].slips += 1;
    this.progress.save();
    this.reply = { tone: "wrong", task, words };
  }

  /** All of the current task's, and how many of them are on show. */
  get hints() {
    const { task, model } = this;
    const isStroke = task?.stroke && !this.isStruck;
    const key = `${this.current} ${isStroke}`;
    const all = !task
      ? []
      : task.line !== undefined
        ? numberHints(model.scene.lines[task.line], model)
        : isStroke && task.stroke
          ? strokeHints(task, task.stroke, model)
          : choiceHints(task, this.choices, this.points, model);
    const degree = this.degrees.get(key) ?? 0;
    return { key, shown: all.slice(0, degree), hasMore: degree < all.length };
  }

  hint() {
    const { key, shown, hasMore } = this.hints;
    if (!hasMore) return;
    this.degrees.set(key, shown.length + 1);
    this.progress.efforts[this.current].hints += 1;
    this.progress.save();
  }
}
