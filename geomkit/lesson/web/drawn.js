// One object as one pane draws it.

import { axisTicks } from "./axes.js";
import { outline, pinned } from "./curves.js";
import { assign, svg } from "./dom.js";
import { Lettered } from "./lettering.js";
import { begun, clipped, hatching, pathData } from "./polylines.js";

/**
 * @typedef {import("./curves.js").Projection} Projection
 * @typedef {"plate" | "new" | "source" | "faded"} Tone
 * @typedef {{tone: Tone, progress: number, glow: string | null, dimmed: boolean, blamed: boolean, needsLabel: boolean}} Showing
 */

const WHITE = "#ffffff";
const FADED_LETTERS = "#68727f";
const UNCROPPED = { through: null };
const DIMMED = 0.3;
export const INKS = { source: "#16202c", faded: "#a3abb5" };
let masks = 0;

export class Drawn {
  /**
   * @param {Item} item
   * @param {Thing} thing
   * @param {LessonData} data
   * @param {number} step The number that the reader knows its step by.
   */
  constructor(item, thing, data, step) {
    this.item = item;
    this.thing = thing;
    this.accent = data.accent;
    this.area = svg("path", { "fill-rule": "evenodd" });
    this.hatch = svg("path");
    this.glow = svg("path", { "stroke-opacity": 0.35, "stroke-linecap": "round" });
    this.stroke = svg("path");
    this.art = item.art.map(() => svg("path", { "fill-rule": "evenodd" }));
    this.ticks = item.axis && svg("g");
    this.label = item.label && new Lettered(item.label, data);
    const parts = [
      item.paint.fill && this.area,
      item.hatch && this.hatch,
      item.curve && this.stroke,
      this.ticks,
    ];
    const attributes = { "data-name": thing.name, "data-step": step, class: thing.at ? "point" : null };
    this.element = svg("g", attributes, ...parts.filter((part) => part instanceof Element), ...this.art);

    // Holes may overlap or stick out, which no rule of filling allows for.
    const bounds = item.paint.fill && item.curve?.kind === "region" ? item.curve.boundaries : [];
    this.stencil = bounds[1] ? bounds.map((_, at) => svg("path", { fill: at ? "#000000" : WHITE })) : [];
    if (this.stencil.length) {
      this.element.prepend(svg("mask", { id: `holes-${++masks}` }, ...this.stencil));
      assign(this.area, { mask: `url(#holes-${masks})` });
    }

    /** @type {Xy[][]} What can be pointed at. */
    this.lines = [];
    /** @type {Xy[][]} The curve as far as it is in sight, and as far as the pencil has got. */
    this.whole = [];
    /** @type {Xy[][]} */
    this.pencilled = [];
    /** @type {import("./lettering.js").Patch | null} Where its label is. */
    this.box = null;
    /** @type {Showing | null} */
    this.showing = null;
  }

  /**
   * @param {Projection} view
   * @param {Showing | null} showing
   */
  draw(view, showing) {
    const { item } = this;
    this.showing = showing;
    [this.lines, this.whole, this.pencilled, this.box] = [[], [], [], null];
    const isOutside = this.thing.at && !view.sees(view.at(this.thing.at), 10);
    assign(this.element, { display: showing && !isOutside ? null : "none" });
    if (!showing || isOutside) return;
    const { tone, progress } = showing;
    const arriving = progress < 1 ? progress.toFixed(2) : null;
    assign(this.element, { opacity: showing.dimmed ? DIMMED : null });

    if (item.curve) {
      // What a step fails on is drawn whole: the point that would crop it doesn't exist.
      const uncropped = showing.blamed && "through" in item.curve;
      const lines = outline(uncropped ? { ...item.curve, ...UNCROPPED } : item.curve, view);
      this.whole = clipped(lines, view);
      this.pencilled = begun(this.whole, progress);
      this.lines.push(...this.pencilled);
      assign(this.stroke, {
        d: pathData(this.pencilled),
        ...this.ink({ ...item.paint, fill: undefined }, tone, view),
      });
      const faint = tone === "plate" || item.paint.fill === WHITE ? null : 0.55;
      for (const [at, path] of this.stencil.entries()) assign(path, { d: pathData([lines[at]]) });
      const filled = this.stencil.length ? lines.slice(0, 1) : lines;
      if (item.paint.fill)
        assign(this.area, { d: pathData(filled), fill: item.paint.fill, opacity: arriving ?? faint });
      if (item.hatch) {
        const rows = clipped(hatching(lines, item.hatch.angle, item.hatch.spacing * view.mm, view), view);
        const ink = this.ink(item.hatch.paint, tone === "plate" ? tone : "faded", view);
        assign(this.hatch, { d: pathData(rows), ...ink, opacity: arriving });
      }
    }
    item.art.forEach(({ paint, contours }, at) => {
      const lines = contours.map((moves) => pinned(moves, item.pins, view));
      this.lines.push(...lines);
      const d = pathData(paint.fill ? lines : begun(clipped(lines, view), progress));
      assign(this.art[at], { d, ...this.ink(paint, tone, view), opacity: arriving });
    });
    if (item.axis) this.ticks?.replaceChildren(...axisTicks(item.axis, view, this.toned(INKS.source, tone)));
    const glow = showing.glow && {
      stroke: showing.glow,
      "stroke-width": (this.thing.at ? 3.2 : 1.9) * view.mm,
    };
    if (glow)
      (item.curve ? this.stroke : this.art[0])?.before(
        assign(this.glow, { d: pathData(this.lines), ...glow }),
      );
    else this.glow.remove();
  }

  showLabel() {
    const { label, showing, box } = this;
    if (!label) return;
    const tone = showing?.tone ?? "faded";
    const colour = tone === "faded" ? FADED_LETTERS : this.toned(label.label.colour, tone);
    label.show(box, colour, (showing?.dimmed ? DIMMED : 1) * (showing?.progress ?? 1) ** 3);
  }

  /**
   * @param {string} colour
   * @param {Tone} tone
   */
  toned(colour, tone) {
    if (tone === "plate" || colour === WHITE) return colour;
    return tone === "new" ? this.accent : INKS[tone];
  }

  /**
   * @param {Paint} paint
   * @param {Tone} tone
   * @param {Projection} view
   */
  ink({ colour, width = 0, dashes, fill }, tone, view) {
    const weight = Math.max(tone === "new" ? Math.max(width, 0.32) * view.mm : width * view.mm, 0.9);
    return {
      fill: fill && this.toned(fill, tone),
      stroke: colour && this.toned(colour, tone),
      "stroke-width": colour && weight.toFixed(2),
      "stroke-dasharray": dashes?.map((dash) => (dash * view.mm).toFixed(2)).join(" "),
      "stroke-linecap": dashes ? null : "round",
    };
  }
}
