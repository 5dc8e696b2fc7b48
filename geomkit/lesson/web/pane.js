// One view of the figure, in its rectangle of the stage.

import { Camera, fitted } from "./camera.js";
import { assign, clamp, setText, svg } from "./dom.js";
import { Drawn } from "./drawn.js";
import { instrument } from "./instruments.js";
import { overlap } from "./lettering.js";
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
const SCRIPTS = {
  i: { "font-style": "italic" },
  prime: {},
  sub: { "font-size": 9, "baseline-shift": -3 },
  sup: { "font-size": 9, "baseline-shift": 4 },
};
const RANKS = { new: 3, source: 2, plate: 1, faded: 0 };
const NUMERAL_WAYS = [1, -1, 0].flatMap((dy) => [1, -1, 0].flatMap((dx) => (dx || dy ? [[dx, dy]] : [])));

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
    this.suffix = svg("tspan");
    this.heading = svg(
      "text",
      { ...TYPE, ...HALO, x: 12, y: 20, "font-weight": 600 },
      ...tspans(view.title),
      this.suffix,
    );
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
      ...[this.gap, this.tools, this.heading, this.bar, this.barWords],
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
    const inner = [6, this.view.title.length ? 24 : 6, width - 6, height - (framed ? 4 : 14)];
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
    setText(this.suffix, said && this.view.title.length ? ` · ${said}` : said);
    if (this.chart) {
      const [[x, y], [right, bottom]] = [
        view.pixel(0, this.view.window[3]),
        view.pixel(this.view.window[2], 0),
      ];
      assign(this.chart, { x, y, width: right - x, height: bottom - y, opacity: stale ? 0.45 : null });
      return;
    }
    for (const drawn of this.drawn) drawn.draw(view, showing(drawn.item.object));
    this.placeLabels();
    if (this.view.unit !== null) this.drawScale(this.view.unit);
    this.drawRings(panes.filter((pane) => pane.rectangle && panes[pane.view.parent ?? -1] === this));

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

  /** Labels keep their offsets, so of two that collide the lesser changes sides, or waits for a zoom. */
  placeLabels() {
    /** @param {Drawn} drawn */
    const rank = ({ showing, thing }) =>
      showing ? RANKS[showing.tone] + (showing.glow ? 8 : 0) + (thing.at ? 0.5 : 0) : 0;
    /** @type {Patch[]} */
    const taken = [];
    /** @param {Patch} patch */
    const collides = (patch) => taken.some((other) => overlap(patch, other));
    const labelled = this.drawn.filter((drawn) => drawn.label).sort((a, b) => rank(b) - rank(a));
    for (const opposite of [false, true]) {
      for (const drawn of labelled.filter(({ box }) => !box)) {
        const wanted = drawn.showing && !(drawn.item.label?.spare && this.isCrowded(drawn));
        const patch = wanted ? drawn.label?.patch(drawn.item.pins, this.projection, opposite) : null;
        if (!patch || collides(patch)) continue;
        drawn.box = patch;
        taken.push(patch);
      }
    }
    for (const drawn of labelled) drawn.showLabel();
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

  /** @param {string} unit */
  drawScale(unit) {
    const { scale, size } = this.projection;
    const length = roundStep(Math.min(this.framed ? 50 : 90, size[0] / 4) / scale);
    const width = Math.round(length * scale * 10) / 10;
    // A small pane has more room beside its heading than under its figure.
    const beside = this.framed && size[0] > 7.2 * (this.heading.textContent ?? "").length + 125;
    const [x, y] = beside ? [size[0] - 12.5 - width, 19.5] : [12.5, size[1] - 10.5];
    assign(this.bar, { d: `M${x} ${y - 4}v4h${width}v-4` });
    assign(this.barWords, {
      x: beside ? x - 5 : x + width + 5,
      y: y + 0.5,
      "text-anchor": beside ? "end" : null,
    });
    setText(this.barWords, quantity(length, unit));
  }

  /**
   * Each ring's numeral takes the first place around it that the labels leave free.
   * @param {Pane[]} details
   */
  drawRings(details) {
    const view = this.projection;
    const taken = this.drawn.flatMap(({ box }) => box ?? []);
    const rings = details.flatMap(({ camera, view: { letter } }) => {
      const [left, bottom, right, top] = camera.window;
      const [cx, cy] = view.pixel((left + right) / 2, (bottom + top) / 2);
      const r = Math.max((Math.max(right - left, top - bottom) / 2) * view.scale, 3.5 * view.mm);
      if (r > view.size[0] + view.size[1]) return [];
      const places = NUMERAL_WAYS.map(([dx, dy]) => {
        /** @type {Xy} */
        const half = [1 + 3.5 * letter.length, 7];
        const reach = r / Math.hypot(dx, dy);
        return upright([cx + dx * (reach + half[0]), cy + dy * (reach + half[1])], half);
      });
      const free = places.filter((patch) => !taken.some((other) => overlap(patch, other)));
      const place = free.find((patch) => view.sees(patch.middle, -patch.half[0])) ?? free[0] ?? places[0];
      taken.push(place);
      const [x, y] = place.middle;
      return [
        svg("circle", { cx, cy, r, fill: "#0067a5", "fill-opacity": 0.07, stroke: "#5c9cc6" }),
        svg("text", { ...TYPE, ...HALO, x, y: y + 4, "text-anchor": "middle", "font-weight": 600 }, letter),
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

/** @type {(middle: Xy, half: Xy) => Patch} */
function upright(middle, half) {
  return { middle, way: [1, 0], half, leader: [] };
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
 * @param {Rich} parts A title, which holds no live number.
 * @returns {(Node | string)[]}
 */
function tspans(parts) {
  return parts.flatMap(
    /** @returns {(Node | string)[]} */ (part) => {
      if (typeof part === "string") return [part];
      return "tag" in part ? [svg("tspan", SCRIPTS[part.tag], ...tspans(part.parts))] : [];
    },
  );
}

/** @param {string} source An SVG that geomkit's own writer made. */
function parsedChart(source) {
  return document.importNode(new DOMParser().parseFromString(source, "image/svg+xml").documentElement, true);
}
