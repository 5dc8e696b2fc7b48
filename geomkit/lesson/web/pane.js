// One view of the figure, in its rectangle of the stage.

import { Camera, fitted } from "./camera.js";
import { assign, clamp, setText, svg } from "./dom.js";
import { Drawn } from "./drawn.js";
import { instrument } from "./instruments.js";
import { around, overlap, padded, upright } from "./lettering.js";
import { PaneTitle } from "./pane_title.js";
import { says } from "./phrases.js";
import { apart, distanceTo, pathData } from "./polylines.js";
import { quantity, roundStep } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./drawn.js").Showing} Showing
 * @typedef {import("./lettering.js").Patch} Patch
 */

export const ALARM = "#c81e1e";
const QUIET = "#556170";
export const TYPE = { "font-family": "system-ui, sans-serif", "font-size": 12, fill: QUIET };
const HALO = { stroke: "#fff", "stroke-width": 4, "paint-order": "stroke" };
const RANKS = { new: 3, source: 2, plate: 1, faded: 0 };
const NUMERAL_GAPS = [0, 8, 18, 30, 46, 66]; // px from a ring
const LABEL_GAPS = [1, 3.5, 6, 9]; // mm from a point

export class Pane {
  /**
   * @param {View} view
   * @param {Model} model
   * @param {LessonData} data
   */
  constructor(view, model, data) {
    const { objects, steps } = model.scene;
    this.view = view;
    this.model = model;
    this.camera = new Camera(view, model.start);
    this.drawn = itemsOf(view, model.scene.views).map((item) => {
      const thing = objects[item.object];
      return new Drawn(item, thing, data, steps[thing.step - 1]?.number ?? 0);
    });
    this.chart = view.chart === null ? null : parsedChart(data.charts[view.chart]);
    this.paper = svg("rect", { x: 0.5, y: 0.5, rx: 8, fill: "#fff" });
    this.rings = svg("g");
    this.handles = svg("g", { class: "handles screen-only" });
    this.gap = svg("path", { class: "gap", stroke: ALARM, "stroke-width": 3, "stroke-linecap": "round" });
    this.tools = svg("g", { class: "screen-only" });
    this.heading = new PaneTitle(view.title, { ...TYPE, ...HALO, "font-weight": 600 });
    this.bar = svg("path", { stroke: QUIET });
    this.barWords = svg("text", { ...TYPE, ...HALO, "font-size": 11 });
    this.element = svg(
      "svg",
      { class: "pane", fill: "none", "stroke-linejoin": "round" },
      this.paper,
      ...this.drawn.map((drawn) => drawn.element),
      this.handles,
      this.chart ?? this.rings,
      ...this.drawn.flatMap((drawn) => drawn.label?.element ?? []),
      ...[this.gap, this.tools, this.heading.element, this.bar, this.barWords],
    );
    /** @type {Box | null} Left, top, width and height, while it is on the stage. */
    this.rectangle = null;
    this.framed = false;
    this.projection = this.camera.projection(model.values, [1, 1], 1, [0, 0, 1, 1]);
  }

  /**
   * @param {Box | null} rectangle
   * @param {Xy} mm The least and most pixels to a millimetre. Between them, labels sit as on the plate.
   * @param {boolean} framed
   */
  arrange(rectangle, mm, framed) {
    this.rectangle = rectangle;
    assign(this.element, { display: rectangle ? null : "none" });
    if (!rectangle) return;
    const [x, y, width, height] = rectangle;
    assign(this.element, { x, y, width, height });
    assign(this.paper, { width: width - 1, height: height - 1, stroke: framed ? "#d5dbe3" : null });
    /** @type {Box} */
    const inner = [6, Math.min(this.heading.depth(width), height / 2), width - 6, height - (framed ? 4 : 14)];
    this.framed = framed;
    const paper = clamp(fitted(this.view.window, inner) / this.view.scale, ...mm);
    this.projection = this.camera.projection(this.model.values, [width, height], paper, inner);
  }

  /**
   * @param {(object: number) => Showing | null} showing
   * @param {Pane[]} panes
   */
  draw(showing, panes) {
    const { projection: view, model } = this;
    const parent = this.view.parent === null ? null : panes[this.view.parent];
    let main = parent;
    while (main && main.view.parent !== null) main = panes[main.view.parent];
    const ratio = main?.rectangle ? view.scale / main.projection.scale : 0;
    const stale = this.chart && model.changed ? says.STALE_CHART() : "";
    const said = ratio > 1.5 ? `×${quantity(Number(ratio.toPrecision(2)))}` : stale;
    const lettered = this.heading.show(said, view.size[0]);
    if (this.chart) {
      const [[x, y], [right, bottom]] = [
        view.pixel(0, this.view.window[3]),
        view.pixel(this.view.window[2], 0),
      ];
      assign(this.chart, { x, y, width: right - x, height: bottom - y, opacity: stale ? 0.45 : null });
      return;
    }
    for (const drawn of this.drawn)
      drawn.draw(view, hasLook(drawn.item, model) ? showing(drawn.item.object) : null);
    const furniture =
      this.view.unit === null ? lettered : [...lettered, this.drawScale(this.view.unit, lettered)];
    this.placeLabels(furniture);
    const details = panes.filter((pane) => pane.rectangle && panes[pane.view.parent ?? -1] === this);
    this.drawRings(details, furniture);

    const working = this.drawn.filter((drawn) => drawn.showing && drawn.showing.progress < 1);
    this.tools.replaceChildren(
      ...(parent?.rectangle ? [] : working.flatMap((drawn) => instrument(drawn, view))),
    );
    this.handles.replaceChildren(
      ...this.drawn.flatMap(({ thing, showing: shown }) => {
        if (!shown || !thing.free || !thing.at) return [];
        const [cx, cy] = view.at(thing.at);
        return [svg("circle", { cx, cy, r: 2.4 * view.mm })];
      }),
    );
    const gaps = model.failures.flatMap(({ gap, sketch }) =>
      gap && sketch === this.view.sketch && gap.diagram === this.view.diagram ? [gap.ends] : [],
    );
    assign(this.gap, { d: pathData(gaps.map((ends) => ends.map((end) => view.at(end)))) });
  }

  /**
   * Labels keep their offsets, so of two that collide the lesser changes sides, or waits for a zoom. That of a
   * point which the step uses, a card names or a detail shows takes any free place near it.
   * @param {Patch[]} furniture The title and the scale, which points' labels and faded ones keep off.
   */
  placeLabels(furniture) {
    /** @param {Drawn} drawn */
    const rank = ({ showing, thing }) =>
      showing ? RANKS[showing.tone] + (showing.glow ? 8 : 0) + (thing.at ? 0.5 : 0) : 0;
    /** @type {Patch[]} */
    const taken = [];
    /** @type {(drawn: Drawn, patches: Patch[]) => void} */
    const settle = (drawn, patches) => {
      const avoided = drawn.thing.at || drawn.showing?.tone === "faded" ? [...furniture, ...taken] : taken;
      drawn.box = patches.find((patch) => !avoided.some((other) => overlap(patch, other))) ?? null;
      if (drawn.box) taken.push(drawn.box);
    };
    const labelled = this.drawn.filter((drawn) => drawn.label).sort((a, b) => rank(b) - rank(a));
    for (const opposite of [false, true]) {
      for (const drawn of labelled.filter(({ box }) => !box)) {
        const wanted = drawn.showing && !(drawn.item.label?.spare && this.isCrowded(drawn));
        const patch = wanted ? drawn.label?.patch(drawn.item.pins, this.projection, opposite) : null;
        if (patch) settle(drawn, [patch]);
      }
    }
    for (const drawn of labelled) if (!drawn.box) settle(drawn, this.otherPlaces(drawn));
    for (const drawn of labelled) drawn.showLabel();
  }

  /**
   * For the label of a point that matters here, nearest first, each with a leader.
   * @param {Drawn} drawn
   * @returns {Patch[]}
   */
  otherPlaces({ showing, thing, label, item }) {
    const view = this.projection;
    if (!showing || !thing.at || !label) return [];
    const matters = showing.tone === "plate" ? this.view.parent !== null : showing.tone !== "faded";
    if (!showing.glow && !showing.needsLabel && (label.label.spare || !matters)) return [];
    const [point, own] = [view.at(thing.at), label.patch(item.pins, view, false)];
    if (!own || !view.sees(point)) return [];
    const half = padded(own).half;
    return LABEL_GAPS.flatMap((gap) => around(point, gap * view.mm, half, 0.8 * view.mm))
      .filter((patch) => this.holds(patch))
      .map((patch) => ({ ...patch, half: own.half }));
  }

  /** @param {Patch} patch An upright one. */
  holds({ middle, half }) {
    return middle.every((at, axis) => half[axis] <= at && at <= this.projection.size[axis] - half[axis]);
  }

  /** @param {Drawn} point */
  isCrowded(point) {
    const view = this.projection;
    const here = point.thing.at && view.at(point.thing.at);
    /** @param {Drawn} drawn */
    const isNear = (drawn) =>
      drawn.showing && here && drawn.thing.at && apart(here, view.at(drawn.thing.at)) < 2.5 * view.mm;
    return this.drawn.some((drawn) => drawn !== point && drawn.label && isNear(drawn));
  }

  /**
   * Gives what it covers.
   * @param {string} unit
   * @param {Patch[]} title Its lines.
   */
  drawScale(unit, title) {
    const { scale, size } = this.projection;
    const length = roundStep(Math.min(this.framed ? 50 : 90, size[0] / 4) / scale);
    const width = Math.round(length * scale * 10) / 10;
    // A small pane has more room beside its heading than under its figure.
    const beside = this.framed && size[0] > 2 * (title[0]?.half[0] ?? 0) + 135;
    const [x, y] = beside ? [size[0] - 12.5 - width, 19.5] : [12.5, size[1] - 10.5];
    assign(this.bar, { d: `M${x} ${y - 4}v4h${width}v-4` });
    assign(this.barWords, {
      x: beside ? x - 5 : x + width + 5,
      y: y + 0.5,
      "text-anchor": beside ? "end" : null,
    });
    const words = quantity(length, unit);
    setText(this.barWords, words);
    const half = (width + 5 + 7.2 * words.length) / 2;
    return upright([beside ? x + width - half : x + half, y - 3.5], [half, 6]);
  }

  /**
   * Each ring's numeral takes the nearest free place around it. With none, it waits for a zoom.
   * @param {Pane[]} details
   * @param {Patch[]} furniture
   */
  drawRings(details, furniture) {
    const view = this.projection;
    const taken = [
      ...furniture,
      ...this.drawn.flatMap(({ box }) => (box && details.length ? padded(box) : [])),
    ];
    const rings = details.flatMap(({ camera, view: { letter } }) => {
      const [left, bottom, right, top] = camera.window;
      const [cx, cy] = view.pixel((left + right) / 2, (bottom + top) / 2);
      const r = Math.max((Math.max(right - left, top - bottom) / 2) * view.scale, 3.5 * view.mm);
      if (r > view.size[0] + view.size[1]) return [];
      const stroke = "#5c9cc6";
      const ring = svg("circle", { cx, cy, r, fill: "#0067a5", "fill-opacity": 0.07, stroke });
      const place = NUMERAL_GAPS.flatMap((gap) =>
        around([cx, cy], r + gap, [2 + 4.6 * letter.length, 8], r),
      ).find((patch) => this.holds(patch) && !taken.some((other) => overlap(patch, other)));
      if (!place) return [ring];
      taken.push(place);
      const [x, y] = place.middle;
      const type = { ...TYPE, ...HALO, "text-anchor": "middle", "font-weight": 600 };
      return [
        ring,
        svg("path", { d: pathData([place.leader]), stroke }),
        svg("text", { ...type, class: "numeral", x, y: y + 4 }, letter),
      ];
    });
    this.rings.replaceChildren(...rings);
  }

  /**
   * The object at a pixel of the pane. Points come before labels, and labels before lines.
   * @param {Xy} pixel
   * @param {number} reach
   */
  objectAt(pixel, reach) {
    /** @param {Patch} patch */
    const within = (patch) => overlap(patch, upright(pixel, [1, 1]));
    let [found, least] = [-1, Infinity];
    for (const { item, thing, showing, lines, box } of this.drawn) {
      if (!showing || !(lines.length || box)) continue;
      const gap = thing.at ? apart(pixel, this.projection.at(thing.at)) : distanceTo(pixel, lines);
      const near = gap > reach ? Infinity : gap + (thing.at ? (thing.free ? -reach : 0) : 2 * reach);
      const cost = Math.min(near, box && within(box) ? reach : Infinity);
      if (cost < least) [found, least] = [item.object, cost];
    }
    return found;
  }
}

/**
 * A detail may be shown wider than on the plate, and things move into it, so it borrows from its main view.
 * @param {View} view
 * @param {View[]} views
 * @returns {Item[]}
 */
function itemsOf(view, views) {
  if (view.parent === null) return view.items;
  const own = new Set(view.items.map((item) => item.object));
  const borrowed = itemsOf(views[view.parent], views).filter((item) => item.shared && !own.has(item.object));
  const curves = borrowed.filter((item) => item.curve).map((item) => ({ ...item, hatch: null, label: null }));
  return [...curves, ...view.items, ...borrowed.filter((item) => !item.curve)];
}

/**
 * Whether this is how its object looks at the present values. A number within its rounding error counts as zero.
 * @type {(item: { when?: Test[][] }, model: Model) => boolean}
 */
export function hasLook({ when }, { graph }) {
  /** @param {Test} test */
  const holds = ([ref, relation]) =>
    Math.abs(graph.values[ref]) > graph.error(ref) ? graph.holds([ref, relation]) : relation?.includes("=");
  return when?.some((tests) => tests.every(holds)) ?? true;
}

/** @param {string} source An SVG that geomkit's own writer made. */
function parsedChart(source) {
  return document.importNode(new DOMParser().parseFromString(source, "image/svg+xml").documentElement, true);
}
