// The title in a pane's corner, broken into lines that the pane can hold.

import { svg } from "./dom.js";
import { upright } from "./lettering.js";

const [TITLE_INSET, TITLE_TOP, TITLE_PITCH] = [12, 6, 15]; // px
const SCRIPTS = {
  i: { "font-style": "italic" },
  prime: {},
  sub: { "font-size": 9, "baseline-shift": -3 },
  sup: { "font-size": 9, "baseline-shift": 4 },
};
const TITLE_GAUGE = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

export class PaneTitle {
  /**
   * @param {Rich} title It holds no live number.
   * @param {import("./dom.js").Attributes} type
   */
  constructor(title, type) {
    this.title = title;
    this.font = `${type["font-weight"]} ${type["font-size"]}px ${type["font-family"]}`;
    this.element = svg("text", { ...type, class: "title" });
    this.shown = "";
    /** @type {import("./lettering.js").Patch[]} */
    this.patches = [];
    this.room = { width: 0, depth: 0 };
  }

  /**
   * How far down it reaches in a pane of this width.
   * @param {number} width
   */
  depth(width) {
    if (width !== this.room.width) {
      const count = this.lines(this.title, width).length;
      this.room = { width, depth: TITLE_TOP + (count && 3 + count * TITLE_PITCH) };
    }
    return this.room.depth;
  }

  /**
   * Gives what each of its lines covers.
   * @param {string} suffix
   * @param {number} width The pane's.
   */
  show(suffix, width) {
    if (this.shown === `${width} ${suffix}`) return this.patches;
    this.shown = `${width} ${suffix}`;
    const lines = this.lines([...this.title, suffix && this.title.length ? ` · ${suffix}` : suffix], width);
    /** @param {number} at */
    const baseline = (at) => TITLE_TOP + 14 + at * TITLE_PITCH;
    this.element.replaceChildren(
      ...lines.map((line, at) => svg("tspan", { x: TITLE_INSET, y: baseline(at) }, ...tspans(line))),
    );
    this.patches = lines.map((line, at) => {
      const half = this.width(line) / 2;
      return upright([TITLE_INSET + half, baseline(at) - 4], [half, 7]);
    });
    return this.patches;
  }

  /**
   * @param {Rich} parts
   * @param {number} width
   */
  lines(parts, width) {
    /** @type {Rich[]} Each begins with its space. */
    const words = [];
    for (const piece of parts.flatMap(
      (part) => /** @type {Rich} */ (typeof part === "string" ? part.split(/(?= )/) : [part]),
    )) {
      if (piece && (!words.length || (typeof piece === "string" && piece[0] === " "))) words.push([]);
      words.at(-1)?.push(piece);
    }
    /** @type {Rich[]} */
    const lines = [];
    for (const word of words) {
      const last = lines.at(-1);
      if (last && this.width([...last, ...word]) <= width - 2 * TITLE_INSET) last.push(...word);
      else lines.push(word.map((piece) => (typeof piece === "string" ? piece.trimStart() : piece)));
    }
    return lines;
  }

  /** @param {Rich} parts */
  width(parts) {
    TITLE_GAUGE.font = this.font;
    return TITLE_GAUGE.measureText(svg("text", {}, ...tspans(parts)).textContent ?? "").width;
  }
}

/**
 * @param {Rich} parts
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
