// The lines of the calculation: symbol = formula = numbers = result, at the reader's values.

import { byId, html, setText } from "./dom.js";
import { Blank, formula, mathml } from "./maths.js";
import { says } from "./phrases.js";
import { Calculator, hasDigits, numeral } from "./rounding.js";
import { rich } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 *
 * @typedef {object} Worked A line at some values.
 * @property {string[] | null} numerals
 * @property {string | null} result
 * @property {string} lack Why it has no result.
 * @property {string} caution
 */

const RESIDUAL_FIGURES = 2;

export class LineView {
  /**
   * @param {Line} line
   * @param {Model} model
   */
  constructor(line, model) {
    /** @type {(name: string, ...parts: (Node | string)[]) => HTMLElement} */
    const side = (name, ...parts) =>
      html(
        "span",
        { class: `side ${name}` },
        html("span", { class: "equals" }, "="),
        html("span", {}, ...parts),
      );
    this.line = line;
    this.model = model;
    this.calculator = line.numbers && new Calculator(line.numbers);
    /** @type {Blank[]} */
    this.blanks = [];
    this.result = new Blank(0);
    this.residual = new Blank(0);
    const unit = mathml("mtext", {}, line.unit.replace(" ", "\u00a0"));
    const residual = mathml("math", {}, this.residual.element);
    this.parts = {
      formula: side("formula", ...rich(line.formula, model.values)),
      numbers: side("numbers", formula(line.numbers?.pieces ?? [], this.blanks)),
      result: side("result", mathml("math", {}, this.result.element, unit)),
      lack: html("span", { class: "lack" }),
      equation: html("span", { class: "equation" }, ...rich(line.equation, model.values), " "),
      residual: html("span", { class: "residual" }, ...says.RESIDUAL.parts({ residual })),
      caution: html("p", { class: "caution" }),
    };
    const { parts } = this;
    const symbol = html("span", { class: "symbol" }, ...rich(line.symbol, model.values));
    this.element = html(
      "li",
      { "data-name": line.name },
      html("div", { class: "sides" }, symbol, parts.formula, parts.numbers, parts.result, parts.lack),
      html("p", { class: "remark" }, ...rich(line.remark, model.values)),
      html("p", { class: "solves" }, parts.equation, parts.residual),
      parts.caution,
    );
  }

  /** Its digits at the present values: geomkit's own at the `start`, and otherwise from floats. */
  worked() {
    const { line, model } = this;
    const start = model.changed ? null : line.start;
    const isSuperseded = !start && line.choices.some((choice) => model.graph.holds(choice) === false);
    return {
      ...(start ? { ...start, lack: "", caution: "" } : this.inFloats(isSuperseded)),
      start,
      isSuperseded,
    };
  }

  show() {
    const { line, parts } = this;
    const { numerals, result, lack, caution, start, isSuperseded } = this.worked();
    const residual = start ? start.residual : result && this.residualInFloats();
    for (const blank of this.blanks)
      if (numerals) blank.fill(numerals[blank.place], line.numbers?.leaves[blank.place][1]);
    if (result) this.result.fill(result);
    if (residual) this.residual.fill(residual);
    const isLost = residual === "0" && !start;
    setText(parts.lack, lack);
    setText(parts.caution, caution || (isLost ? says.RESIDUAL_LOST() : ""));
    reveal(parts.formula, line.formula.length > 0 && !isSuperseded);
    reveal(parts.numbers, !!numerals);
    reveal(parts.result, !!result);
    reveal(parts.equation, line.equation.length > 0 && !isSuperseded);
    reveal(parts.residual, !!residual && !isLost);
    return this;
  }

  /**
   * @param {boolean} isSuperseded Whether the values take another arm of a choice than the formula shows.
   * @returns {Worked}
   */
  inFloats(isSuperseded) {
    const { line, model, calculator } = this;
    const { graph, values } = model;
    const value = values[line.ref];
    const nothing = { numerals: null, result: null, lack: "", caution: "" };
    if (!model.reaches(line)) return { ...nothing, lack: says.NOT_REACHED() };
    if (Number.isNaN(value) && line.solved && graph.unsolved)
      return { ...nothing, lack: says.NEEDS_SOLVER() };
    if (Number.isNaN(value) && !graph.strayed) return { ...nothing, lack: says.NO_VALUE() };
    if (!Number.isFinite(value) || !hasDigits(graph, line.ref))
      return { ...nothing, caution: says.RESULT_BEYOND_FLOATS() };
    const bare = { ...nothing, result: numeral(value) };
    if (isSuperseded) return { ...bare, caution: says.FORMULA_SUPERSEDED() };
    const leaves = line.numbers?.leaves.map(([ref]) => values[ref]) ?? [];
    if (!calculator || !leaves.every(Number.isFinite)) return bare;
    const numerals = calculator.numerals(graph, line.ref);
    if (value === 0 && (!numerals || calculator.graph.hasCancelled))
      return { ...bare, numerals, caution: says.TERMS_CANCEL() };
    return { ...bare, numerals, caution: numerals ? "" : says.NUMBERS_BEYOND_FLOATS() };
  }

  residualInFloats() {
    const { line, model } = this;
    const miss = line.residual === null ? NaN : model.values[line.residual];
    return Number.isFinite(miss) ? numeral(miss, RESIDUAL_FIGURES) : null;
  }
}

/** @type {(element: HTMLElement, isShown: boolean) => void} */
function reveal(element, isShown) {
  if (element.hidden === isShown) element.hidden = !isShown;
}

/** @type {(step: number, model: Model) => LineView[]} */
function viewsOf(step, model) {
  return model.scene.lines.filter((line) => line.step === step).map((line) => new LineView(line, model));
}

/** The lines of the step that is shown. The finished figure has those outside the steps. */
export class LinePanel {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    /** @type {LineView[]} */
    this.views = [];
    document.body.classList.toggle("worked", model.base.lines.length > 0);
  }

  /**
   * @param {number} step
   * @param {number} move With one, the lines so far, scrolled to its own.
   */
  turn(step, move) {
    this.views = viewsOf(step, this.model).filter(({ line }) => !move || line.move <= move);
    const own = this.views.filter(({ line }) => move && line.move === move);
    for (const view of own) view.element.classList.add("present");
    byId("lines").replaceChildren(...this.views.map((view) => view.element));
    byId("working").hidden = !this.views.length;
    byId("working").scrollTop = 0;
    if (!move || !this.views.length) return;
    this.show();
    const [panel, { element }] = [byId("working"), own[0] ?? this.views[this.views.length - 1]];
    panel.scrollTop = element.getBoundingClientRect().top - byId("lines").getBoundingClientRect().top;
  }

  show() {
    for (const view of this.views) view.show();
  }
}

/**
 * A step's lines as they stand, for the printed record.
 * @type {(step: number, model: Model) => HTMLElement[]}
 */
export function lineRows(step, model) {
  return viewsOf(step, model).map((view) => view.show().element);
}
