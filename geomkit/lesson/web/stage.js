// The figure at one step: its panes, what is new and what it is built from, and the playing of the step.

import { cast, NARROW, rectangles } from "./arrangement.js";
import { assign } from "./dom.js";
import { Locator } from "./locator.js";
import { sightsOfMove, viewOf } from "./move_by_move.js";
import { ALARM, hasLook, Pane } from "./pane.js";
import { Journey, wholeView } from "./travel.js";

/**
 * @typedef {import("./drawn.js").Showing} Showing
 * @typedef {import("./travel.js").Sight} Sight
 * @typedef {{front: number, beside: number[], urgent: boolean}} Players
 */

const GLOWS = { pointed: "#f5a400", source: "#12a579" };
const [STROKE_TIME, MARK_TIME, STEP_TIME] = [1100, 320, 5200]; // ms

export class Stage {
  /**
   * @param {import("./model.js").Model} model
   * @param {LessonData} data
   */
  constructor(model, data) {
    this.model = model;
    /** The course that it draws. The model may go on to another. */
    this.scene = model.scene;
    this.data = data;
    this.panes = model.scene.views.map((view) => new Pane(view, model, data));
    /** From 1. The one after the last step is the finished figure. */
    this.step = model.scene.steps.length + 1;
    /** From 1, or 0 for the whole step. */
    this.move = 0;
    /** @type {Set<number>} The objects of this step that are still to come. */
    this.withheld = new Set();
    /** @type {Players | null} The views that the practice needs. It also hides what a step is built from. */
    this.players = null;
    /** @type {Journey | null} */
    this.journey = null;
    /** @type {Locator | null} */
    this.locator = null;
    /** Whether it has just taken over the reader's own zoom, which the next travel must leave. */
    this.keepsSight = false;
    /** @type {number | null} The view that the reader has brought to the front. */
    this.chosen = null;
    this.front = 0;
    this.pointed = -1;
    /** @type {number[]} */
    this.lit = [];
    /** While a point is dragged, the frame holds still. */
    this.held = false;
    /** @type {Map<number, [start: number, length: number]>} When each new object is drawn. */
    this.schedule = new Map();
    this.clock = Infinity;
    /** @type {Xy} */
    this.size = [1, 1];
  }

  get finished() {
    return this.step > this.scene.steps.length;
  }

  get presentMove() {
    return this.scene.steps[this.step - 1]?.moves[this.move - 1];
  }

  /**
   * Keeps the step, and the zoom of each view that both have.
   * @param {Stage} before
   */
  takeOver(before) {
    this.step = before.finished ? Infinity : before.step;
    [this.move, this.held] = [before.move, before.held];
    this.keepsSight = before.journey?.isTakenOver ?? true;
    /** @param {Pane} pane */
    const key = ({ view }) => JSON.stringify([view.sketch, view.diagram, view.letter, view.chart]);
    const twins = before.panes.map((old) => this.panes.findIndex((pane) => key(pane) === key(old)));
    for (const [at, { camera }] of before.panes.entries()) this.panes[twins[at]]?.camera.takeOver(camera);
    this.chosen = before.chosen !== null && twins[before.chosen] >= 0 ? twins[before.chosen] : null;
  }

  /** What is said under the views that are on the stage, such as an exaggeration. */
  get remarks() {
    const shown = this.panes.filter((pane) => pane.rectangle).map((pane) => pane.view);
    const diagrams = new Set(shown.map((view) => `${view.sketch} ${view.diagram}`));
    const views = this.model.scene.views.filter((view) => diagrams.has(`${view.sketch} ${view.diagram}`));
    const said = views
      .flatMap((view) => view.remarks)
      .filter(({ shown: [first, last, onPlate] }) =>
        this.finished ? onPlate : first <= this.step && this.step <= last,
      )
      .filter((remark) => hasLook(remark, this.model))
      .map((remark) => this.model.remarkWords(remark));
    return [...new Map(said.map((words) => [JSON.stringify(words), words])).values()];
  }

  /** @param {number} object */
  isNew(object) {
    const { step } = this.model.scene.objects[object];
    const move = this.presentMove;
    return step === this.step && (!move || move.objects.includes(object));
  }

  /** The objects that the present step or move draws, in order. */
  get fresh() {
    const { objects, views } = this.model.scene;
    const drawn = new Set(views.flatMap((view) => view.items.map((item) => item.object)));
    return [...objects.keys()].filter((at) => this.isNew(at) && drawn.has(at) && this.shows(at));
  }

  /** @param {number} object */
  shows(object) {
    const thing = this.model.scene.objects[object];
    const [first, last, onPlate] = thing.shown;
    // A figure that can't be finished shows its working instead.
    const failed = this.model.failures.some((failure) => failure.subjects.includes(object));
    const due = this.finished ? onPlate || failed : first <= this.step && this.step <= last;
    return due && !this.withheld.has(object) && (this.model.reaches(thing) || thing.free !== undefined);
  }

  /**
   * @param {number} step
   * @param {number} move
   */
  turnTo(step, move) {
    [this.step, this.move, this.pointed, this.players] = [step, move, -1, null];
    const later = move ? this.scene.steps[step - 1].moves.slice(move) : [];
    this.withheld = new Set(later.flatMap(({ objects }) => objects));
  }

  /** Sets out for the present move, or with none goes back to the whole view, unless the reader has zoomed. */
  travel() {
    const { presentMove: move, journey, keepsSight } = this;
    this.keepsSight = false;
    if (move && !keepsSight) this.setOut((pane) => sightsOfMove(this, pane, move));
    else if (journey && !journey.isTakenOver) this.setOut(() => [wholeView()]);
    else this.journey = null;
  }

  /** @param {(pane: Pane) => Sight[]} sights For the view in front. The one that it leaves is shown whole. */
  setOut(sights) {
    const left = this.journey;
    this.journey = null;
    this.arrange();
    const pane = this.panes[this.front];
    if (left && left.pane !== pane && !left.isTakenOver) left.pane.camera.reset();
    if (pane.view.parent === null && !pane.chart) this.journey = new Journey(pane, () => sights(pane));
  }

  /**
   * Plans the drawing of some objects, after any travel, and gives its length in milliseconds.
   * @param {number[]} objects
   * @param {number} longest That the drawing may take.
   */
  plan(objects, longest = STEP_TIME) {
    const strokes = new Set(
      this.panes.flatMap(({ view }) => view.items.filter((e) => e.curve).map((e) => e.object)),
    );
    const times = objects.map((object) => [object, strokes.has(object) ? STROKE_TIME : MARK_TIME]);
    const haste = Math.min(1, longest / times.reduce((sum, [, time]) => sum + time, 0));
    const { journey } = this;
    if (journey?.hasArrived) [journey.lead, journey.tail] = [0, 0];
    let start = journey?.lead ?? 0;
    this.schedule.clear();
    for (const [object, time] of times) {
      this.schedule.set(object, [start, time * haste]);
      start += time * haste;
    }
    if (journey) journey.stay = start - journey.lead;
    return start + (journey?.tail ?? 0);
  }

  /** The view travels to a move, so it needs a detail only for a stroke that the main view leaves out. */
  get cast() {
    const { presentMove: move, scene, step, chosen } = this;
    if (chosen !== null || !move?.objects.length) return this.withoutBare(cast(scene, step, chosen));
    const front = viewOf(scene, scene.objects[move.objects[0]].sketch, move.diagram, move.objects);
    /** @type {(view: number, object: number) => boolean} */
    const has = (view, object) => scene.views[view].items.some((item) => item.object === object);
    const [stroke] = move.objects;
    const detail = has(front, stroke) ? -1 : scene.views.findIndex((_, view) => has(view, stroke));
    const { beside, urgent } = cast(scene, step, front);
    const mains = beside.filter((view) => {
      const { parent, items } = scene.views[view];
      return parent === null && view !== front && items.some(({ object }) => this.shows(object));
    });
    return detail < 0 ? { front, beside: mains, urgent } : { front: detail, beside: [front], urgent: true };
  }

  /**
   * A diagram that was all scaffolding has nothing left on the finished figure.
   * @param {ReturnType<typeof cast>} players
   */
  withoutBare(players) {
    const { scene, step } = this;
    /** @param {{object: number}} item */
    const stays = ({ object }) => scene.objects[object].shown[2] || this.shows(object);
    /** @param {View} view */
    const isBare = ({ items }) => items.length > 0 && !items.some(stays);
    const beside = players.beside.filter((at) => step <= scene.steps.length || !isBare(scene.views[at]));
    return { ...players, beside };
  }

  arrange() {
    const { model, panes, size } = this;
    const players = (this.chosen === null && this.players) || this.cast;
    const places = rectangles(model.scene.views, players, size);
    this.front = players.front;
    panes.forEach((pane, at) => {
      // Past a failure the graph's numbers mean nothing, so the frame stays where it was.
      if (!this.held && !model.failures.length) pane.camera.follow(model.values);
      pane.arrange(places[at], this.lettering(at === this.front), at !== this.front);
    });
  }

  draw() {
    const { panes, journey } = this;
    this.arrange();
    if (journey && !this.held && !this.model.failures.length && journey.pane.rectangle) {
      journey.steer(this.clock);
      this.arrange();
    }
    const beside = this.showing(false);
    const inFront = this.players ? this.showing(true) : beside;
    for (const [at, pane] of panes.entries())
      if (pane.rectangle) pane.draw(at === this.front ? inFront : beside, panes);
    const travelled = this.presentMove && journey?.pane;
    if (travelled && travelled !== this.locator?.pane) {
      this.locator?.small.element.remove();
      this.locator = new Locator(travelled, this.data);
    }
    this.locator?.draw(travelled ? beside : null);
  }

  /**
   * The least and most pixels to a millimetre of paper: legible on a phone, and large on a projector.
   * @param {boolean} inFront
   * @returns {Xy}
   */
  lettering(inFront) {
    const most = Math.max(5.2, Math.min(...this.size) / 115);
    const least = this.size[0] < NARROW ? 3.5 : inFront ? most * 0.8 : 3.8;
    const share = 2.5 / this.data.lettering;
    return [least * share, most * share * (inFront ? 1 : 0.9)];
  }

  /**
   * @param {boolean} isPickedFrom Whether the practice picks from the view, so that all its points are dark.
   * @returns {(object: number) => Showing | null}
   */
  showing(isPickedFrom) {
    const { objects } = this.model.scene;
    const sources = new Set(objects.flatMap((thing, at) => (this.isNew(at) ? thing.sources : [])));
    const lit = objects[this.pointed]?.sources ?? [];
    const blamed = this.model.failures.flatMap((failure) =>
      failure.step <= this.step ? failure.subjects : [],
    );
    return (object) => {
      const [start, length] = this.schedule.get(object) ?? [-1, 1];
      const share = Math.min((this.clock - start) / length, 1);
      if (share <= 0 || !this.shows(object)) return null;
      const isDark = this.players ? isPickedFrom && objects[object].at : sources.has(object);
      const old = isDark ? "source" : "faded";
      const isPointed = object === this.pointed || this.lit.includes(object);
      const glow = isPointed ? GLOWS.pointed : lit.includes(object) ? GLOWS.source : null;
      return {
        tone: this.finished ? "plate" : this.isNew(object) ? "new" : glow ? "source" : old,
        progress: share * share * (3 - 2 * share),
        glow: glow ?? (blamed.includes(object) ? ALARM : null),
        blamed: blamed.includes(object),
        needsLabel: isPickedFrom && (this.isNew(object) || sources.has(object)), // there is no detail to do it
        dimmed: this.pointed >= 0 && !glow && !this.held,
      };
    };
  }

  /**
   * The pane under a pixel of the stage, and that pixel in the pane.
   * @param {Xy} pixel
   */
  paneAt([x, y]) {
    return this.panes.find(
      ({ rectangle: r }) => r && r[0] <= x && x <= r[0] + r[2] && r[1] <= y && y <= r[1] + r[3],
    );
  }

  /**
   * @param {SVGSVGElement} element
   * @param {Xy} size
   */
  mount(element, size) {
    this.size = size;
    assign(element, { viewBox: `0 0 ${size[0]} ${size[1]}` });
    if (this.panes[0].element.parentNode !== element)
      element.replaceChildren(...this.panes.map((e) => e.element));
  }
}
