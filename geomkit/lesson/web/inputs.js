// The sliders and number boxes, and the results under them.

import { command } from "./command.js";
import { assign, byId, html, replaceIfChanged, setText } from "./dom.js";
import { Model } from "./model.js";
import { localDigits, localUnit, shownName } from "./notation.js";
import { says } from "./phrases.js";
import { figuresShown } from "./rounding.js";
import { liveTables } from "./tables.js";
import { quantity, rich, tidy } from "./text.js";

const SOUNDINGS = 60; // places along a slider that are tried for a failure
const FEW_RESULTS = 6; // so many, besides the leading ones, aren't worth folding away

class Control {
  /**
   * @param {number} index
   * @param {Model} model
   * @param {(changes: [number, string | null][]) => string} change
   */
  constructor(index, model, change) {
    const input = model.scene.inputs[index];
    const { stops, name, unit } = input;
    const [min, max, step] = stops ? [0, stops.length - 1, 1] : input.slider;
    const id = `input-${index}`;
    this.index = index;
    this.input = input;
    this.slider = html("input", { type: "range", min, max, step, "aria-label": shownName(name), name });
    this.box = html("input", {
      id,
      type: "text",
      name,
      autocomplete: "off",
      "aria-describedby": `${id}-problem`,
    });
    this.problem = html("p", { id: `${id}-problem`, class: "problem", "aria-live": "polite" });
    const words = [rich(input.symbol, model.values), rich(input.about, model.values)];
    this.element = html(
      "div",
      { class: `control${stops ? " stepped" : ""}${input.leads ? " leading" : ""}` },
      html("label", { for: id, title: name }, html("b", {}, ...words[0]), " ", html("span", {}, ...words[1])),
      this.slider,
      this.box,
      html("span", { class: "unit" }, unit === "deg" ? "°" : localUnit(unit)),
      this.problem,
    );
    const digits = Math.max(...[input.start, ...input.slider].map((value) => tidy(value).length));
    this.element.style.setProperty("--digits", String(digits));
    /** @param {string | null} text */
    const offer = (text) => this.complain(change([[index, text]]));
    this.slider.addEventListener("input", () => {
      // The value that an input rests at may lie between two notches: the nearer one stands for it.
      const isBack = !stops && Math.abs(+this.slider.value - model.restingValue(index)) <= step * 0.500001;
      offer(isBack ? null : stops ? String(stops[+this.slider.value]) : this.slider.value);
    });
    this.box.addEventListener("change", () => offer(this.box.value.trim() || null));
    this.box.addEventListener("keydown", (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const value = model.inputValue(index);
      const next = stops ? stops[this.notch(model) + way] : value + way * step;
      const isBack = !stops && tidy(next) === tidy(model.restingValue(index));
      if (next !== undefined) offer(isBack ? null : stops ? String(next) : tidy(next));
    });
  }

  /**
   * The stop that it stands at. One that follows others is at its starting stop, whatever its value.
   * @param {Model} model
   */
  notch(model) {
    return this.input.stops?.indexOf(model.given[this.index] ?? this.input.start) ?? -1;
  }

  /** @param {string} problem */
  complain(problem) {
    setText(this.problem, problem);
    assign(this.box, { "aria-invalid": problem ? "true" : null });
  }

  /** @param {Model} model */
  show(model) {
    const value = model.inputValue(this.index);
    const text = localDigits(model.typed.get(this.index) ?? (Number.isFinite(value) ? tidy(value) : ""));
    const position = String(this.input.stops ? this.notch(model) : value);
    if (this.box.value !== text) this.box.value = text;
    if (this.slider.value !== position) this.slider.value = position;
    assign(this.slider, { "aria-valuetext": quantity(value, this.input.unit, 6) });
    this.element.classList.toggle("changed", model.typed.has(this.index));
    this.complain("");
  }

  /**
   * Colours the stretches of the slider where the page stops, with the other inputs as they are.
   * @param {Model} model
   * @param {Model} scratch
   */
  sound(model, scratch) {
    const { stops, slider } = this.input;
    const count = stops ? stops.length - 1 : SOUNDINGS;
    const colours = Array.from({ length: count + 1 }, (_, at) => {
      const value = stops ? stops[at] : slider[0] + ((slider[1] - slider[0]) * at) / count;
      scratch.given = [...model.given];
      if (stops && value === this.input.start) scratch.reset(this.index);
      else scratch.move(this.index, value);
      scratch.evaluate();
      const colour = scratch.lost ? "--unfollowed" : scratch.failures.length ? "--impossible" : "--track";
      const [from, to] = [at - 0.5, at + 0.5].map((edge) => `${((100 * edge) / count).toFixed(1)}%`);
      return `var(${colour}) ${from} ${to}`;
    });
    this.slider.style.setProperty("--stretches", `linear-gradient(to right, ${colours.join()})`);
  }
}

export class InputPanel {
  /**
   * @param {Model} model
   * @param {(changes: [number, string | null][]) => string} change
   */
  constructor(model, change) {
    const { inputs, fixed, results, steps } = model.base;
    this.model = model;
    this.scratch = new Model(model.base);
    this.timer = 0;
    this.controls = inputs.flatMap((input, index) =>
      input.fixed ? [] : [new Control(index, model, change)],
    );
    const leading = this.controls.filter(({ input }) => input.leads);
    const [live, stepped] = [false, true].map((has) =>
      this.controls.filter(({ input }) => !input.leads && !!input.stops === has),
    );
    const note = this.controls.some(({ input }) => input.stops)
      ? [html("p", { class: "aside" }, says.PRECOMPUTED())]
      : [];
    const isNoteEarly = leading.some(({ input }) => input.stops);
    byId("controls").replaceChildren(
      ...leading.map((control) => control.element),
      ...(isNoteEarly ? note : []),
      ...live.map((control) => control.element),
      ...(isNoteEarly ? [] : note),
      ...stepped.map((control) => control.element),
      ...(this.controls.length ? [] : [html("p", { class: "aside" }, says.NO_INPUTS())]),
    );
    document.body.classList.toggle("inert", !inputs.length && !results.length && !steps.length);
    const hasPinned = this.controls.length < inputs.length;
    byId("fixed").hidden = !fixed.length && !hasPinned;
    byId("fixed").toggleAttribute("open", hasPinned);
    /** @type {HTMLElement[]} */
    this.cells = [];
    /** @type {{thing: Thing, numbers: HTMLElement[], element: HTMLElement}[]} */
    this.points = [];
    this.listOutcomes();
  }

  /** The results and points of the course that the values take. */
  listOutcomes() {
    const { model } = this;
    const { results, objects } = model.scene;
    this.cells = results.map(() => html("td"));
    byId("results").hidden = !results.length && !model.scene.tables.length;
    const others = results.filter((result) => !result.leads).length;
    const folded = others > FEW_RESULTS ? others : 0;
    byId("more-results").hidden = !folded;
    setText(byId("more-results"), says.MORE_RESULTS({ count: folded }));
    byId("result-rows").replaceChildren(
      ...results.map(({ name, title, about, leads }, at) => {
        const meaning = about.length ? [" ", html("small", {}, ...rich(about, model.values))] : [];
        const listed = row([...rich(title, model.values), ...meaning], this.cells[at]);
        return assign(listed, { title: name, class: folded && !leads ? "folded" : null });
      }),
    );

    this.points = objects.flatMap((thing) => {
      const numbers = [html("data"), html("data")];
      const cells = numbers.map((number) => html("td", {}, number));
      return thing.at && thing.name
        ? [{ thing, numbers, element: row(shownName(thing.name), ...cells) }]
        : [];
    });
    byId("points").hidden = !this.points.length;
    byId("point-rows").replaceChildren(...this.points.map((point) => point.element));
  }

  show() {
    const { model } = this;
    for (const control of this.controls) control.show(model);
    replaceIfChanged(byId("fixed-rows"), fixedGroups(model));
    replaceIfChanged(byId("tables"), liveTables(model));
    for (const [at, result] of model.scene.results.entries())
      setText(this.cells[at], model.resultWords(result));
    for (const { thing, numbers } of byId("points").hasAttribute("open") ? this.points : []) {
      for (const [axis, number] of numbers.entries()) {
        const value = thing.at && model.reaches(thing) ? model.values[thing.at[axis]] : NaN;
        setText(assign(number, { value }), quantity(value, "", figuresShown(7)));
      }
    }
    this.soundFrom(0, 400);
  }

  /**
   * One slider at a time, once the reader pauses.
   * @param {number} index
   * @param {number} delay
   */
  soundFrom(index, delay) {
    this.stop();
    if (index >= this.controls.length) return;
    this.timer = setTimeout(() => {
      this.controls[index].sound(this.model, this.scratch);
      this.soundFrom(index + 1, 20);
    }, delay);
  }

  stop() {
    clearTimeout(this.timer);
  }
}

/**
 * The inputs that the reader can't change, under each reason, with a command that does change one.
 * @param {Model} model
 */
function fixedGroups(model) {
  const { inputs, fixed } = model.base;
  /** @type {Fixed[]} */
  const pinned = inputs.flatMap(({ name, unit, fixed: held }, at) => {
    const value = model.inputValue(at);
    return held
      ? [{ name, why: held.why, value: quantity(value, unit, 6), typed: held.settable ? tidy(value) : null }]
      : [];
  });
  const all = [...pinned, ...fixed];
  return [...new Set(all.map((input) => input.why))].map((why) => {
    const group = all.filter((input) => input.why === why);
    const { name, typed } = group[0];
    const remedy =
      typed === null
        ? []
        : [" ", ...says.HOW_TO_SET.parts({ command: html("code", {}, command(model, [[name, typed]])) })];
    return html(
      "div",
      {},
      html("p", { class: "aside" }, why, ...remedy),
      html(
        "table",
        {},
        html("tbody", {}, ...group.map((input) => row(shownName(input.name), html("td", {}, input.value)))),
      ),
    );
  });
}

/** @type {(name: string | (Node | string)[], ...cells: HTMLElement[]) => HTMLElement} */
export function row(name, ...cells) {
  return html("tr", {}, html("th", { scope: "row" }, ...[name].flat()), ...cells);
}
