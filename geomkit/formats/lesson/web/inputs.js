// The sliders and number boxes, and the results under them.

import { assign, byId, html, setText } from "./dom.js";
import { Graph } from "./graph.js";
import { failures } from "./model.js";
import { quantity, rich, tidy } from "./text.js";

/** @typedef {import("./model.js").Model} Model */

const SOUNDINGS = 60; // places along a slider that are tried for a failure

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
    this.slider = html("input", { type: "range", min, max, step, "aria-label": name, name });
    this.box = html("input", {
      id,
      type: "text",
      name,
      autocomplete: "off",
      "aria-describedby": `${id}-problem`,
    });
    this.slider.disabled = this.box.readOnly = min === max;
    this.problem = html("p", { id: `${id}-problem`, class: "problem", "aria-live": "polite" });
    const words = [rich(input.symbol, model.values), rich(input.about, model.values)];
    this.element = html(
      "div",
      { class: stops ? "control stepped" : "control" },
      html("label", { for: id, title: name }, html("b", {}, ...words[0]), " ", html("span", {}, ...words[1])),
      this.slider,
      this.box,
      html("span", { class: "unit" }, unit === "deg" ? "°" : unit),
      this.problem,
    );
    /** @param {string | null} text */
    const offer = (text) => this.complain(change([[index, text]]));
    this.slider.addEventListener("input", () =>
      offer(stops ? String(stops[+this.slider.value]) : this.slider.value),
    );
    this.box.addEventListener("change", () => offer(this.box.value.trim() || null));
    this.box.addEventListener("keydown", (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const value = model.values[input.ref];
      const next = stops ? (stops[stops.indexOf(value) + way] ?? value) : tidy(value + way * step);
      offer(String(next));
    });
  }

  /** @param {string} problem */
  complain(problem) {
    setText(this.problem, problem);
    assign(this.box, { "aria-invalid": problem ? "true" : null });
  }

  /** @param {Model} model */
  show(model) {
    const value = model.values[this.input.ref];
    const text = model.typed.get(this.index) ?? (Number.isFinite(value) ? tidy(value) : "");
    const position = String(this.input.stops?.indexOf(value) ?? value);
    if (this.box.value !== text) this.box.value = text;
    if (this.slider.value !== position) this.slider.value = position;
    assign(this.slider, { "aria-valuetext": quantity(value, this.input.unit, 6) });
    this.element.classList.toggle("changed", model.typed.has(this.index));
    this.complain("");
  }

  /**
   * Reddens the stretches of the slider where the construction fails, with the other inputs as they are.
   * @param {Model} model
   * @param {Graph} scratch
   */
  sound(model, scratch) {
    const { stops, slider } = this.input;
    const given = [...model.given];
    if (this.slider.disabled) return;
    const count = stops ? stops.length - 1 : SOUNDINGS;
    const colours = Array.from({ length: count + 1 }, (_, at) => {
      given[this.index] = stops ? stops[at] : slider[0] + ((slider[1] - slider[0]) * at) / count;
      scratch.evaluate(given);
      const [from, to] = [at - 0.5, at + 0.5].map((each) => `${((100 * each) / count).toFixed(1)}%`);
      return `var(${failures(scratch).length ? "--impossible" : "--track"}) ${from} ${to}`;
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
    const { inputs, fixed, results, objects, steps } = model.scene;
    this.model = model;
    this.scratch = new Graph(model.scene);
    this.timer = 0;
    this.controls = inputs.map((_, index) => new Control(index, model, change));
    const [live, stepped] = [false, true].map((has) =>
      this.controls.filter((each) => !!each.input.stops === has),
    );
    const note = "These need a numerical solver. Their states are precomputed, so one moves at a time.";
    byId("controls").replaceChildren(
      ...live.map((each) => each.element),
      ...(stepped.length ? [html("p", { class: "aside" }, note)] : []),
      ...stepped.map((each) => each.element),
      ...(inputs.length
        ? []
        : [html("p", { class: "aside" }, "This figure has no input that the page can vary.")]),
    );
    document.body.classList.toggle("inert", !inputs.length && !results.length && !steps.length);
    byId("fixed").hidden = !fixed.length;
    byId("fixed-rows").replaceChildren(
      ...fixed.map((each) => row(each.name, html("td", { title: each.why }, each.value))),
    );

    this.cells = results.map(() => html("td"));
    byId("results").hidden = !results.length;
    byId("results").style.setProperty("--rows", String(results.length));
    byId("result-rows").replaceChildren(
      ...results.map((each, at) =>
        assign(row(rich(each.title, model.values), this.cells[at]), { title: each.name }),
      ),
    );

    this.points = objects.flatMap((thing) => {
      const numbers = [html("data"), html("data")];
      const cells = numbers.map((each) => html("td", {}, each));
      return thing.at && thing.name ? [{ thing, numbers, element: row(thing.name, ...cells) }] : [];
    });
    byId("points").hidden = !this.points.length;
    byId("point-rows").replaceChildren(...this.points.map((each) => each.element));
  }

  show() {
    const { model } = this;
    for (const control of this.controls) control.show(model);
    for (const [at, result] of model.scene.results.entries())
      setText(this.cells[at], model.resultWords(result));
    for (const { thing, numbers } of byId("points").hasAttribute("open") ? this.points : []) {
      for (const [axis, number] of numbers.entries()) {
        const value = thing.at && model.reaches(thing) ? model.values[thing.at[axis]] : NaN;
        setText(assign(number, { value }), quantity(value, "", 7));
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

/** @type {(name: string | (Node | string)[], ...cells: HTMLElement[]) => HTMLElement} */
export function row(name, ...cells) {
  return html("tr", {}, html("th", { scope: "row" }, ...[name].flat()), ...cells);
}
