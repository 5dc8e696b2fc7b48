// The controls of the inputs that build the figure anew: counts, choices, flags and optional numbers.

import { assign, byId, html, setText } from "./dom.js";
import { localDigits, localUnit, shownName } from "./notation.js";
import { says } from "./phrases.js";
import { readNumber, rich } from "./text.js";

class SettingControl {
  /**
   * @param {Setting} setting
   * @param {number} index
   * @param {(name: string, text: string | null) => void} change
   */
  constructor(setting, index, change) {
    const { name, kind, unit, ends, start } = setting;
    const id = `setting-${index}`;
    const [min, max, step] = ends ?? [];
    const common = { id, name, "aria-describedby": `${id}-problem` };
    const options = setting.choices.map(([value, shown]) => html("option", { value }, shown));
    const unset = start ? [] : [html("option", { value: "" }, says.NOT_SET())];
    const boxes = {
      flag: { type: "checkbox" },
      whole: { type: "number", min, max, step },
      continuous: { type: "text", autocomplete: "off", placeholder: start ? null : says.NOT_SET() },
    };
    const field =
      kind === "choice"
        ? html("select", common, ...unset, ...options)
        : html("input", { ...common, ...boxes[kind] });
    const slider =
      kind === "continuous" && ends
        ? html("input", { type: "range", min, max, step, name, "aria-label": shownName(name) })
        : null;
    this.setting = setting;
    this.field = field;
    this.slider = slider;
    this.problem = html("p", { id: `${id}-problem`, class: "problem", "aria-live": "polite" });
    const words = [setting.symbol, setting.about].map((parts) => rich(parts, new Float64Array()));
    this.element = html(
      "div",
      { class: `control${slider ? "" : " setting"}${setting.leads ? " leading" : ""}` },
      html("label", { for: id, title: name }, html("b", {}, ...words[0]), " ", html("span", {}, ...words[1])),
      ...(slider ? [slider] : []),
      field,
      html("span", { class: "unit" }, unit === "deg" ? "°" : localUnit(unit)),
      this.problem,
    );
    const digits = Math.max(start.length, ...(ends ?? []).map((end) => String(end).length));
    this.element.style.setProperty("--digits", String(digits));
    /** @param {string} text */
    const offer = (text) => change(name, text && text !== start ? text : null);
    slider?.addEventListener("input", () => offer(slider.value));
    field.addEventListener("change", () => {
      if (kind === "flag") offer(String(/** @type {HTMLInputElement} */ (field).checked));
      else offer(readNumber(field.value)?.text ?? field.value.trim());
    });
  }

  /** @param {string} problem */
  complain(problem) {
    setText(this.problem, problem);
    assign(this.field, { "aria-invalid": problem ? "true" : null });
    if (problem) this.element.scrollIntoView({ block: "nearest" });
  }

  /** @param {string | undefined} typed */
  show(typed) {
    const { field, slider, setting } = this;
    const text = typed ?? setting.start;
    const shown = setting.kind === "continuous" ? localDigits(text) : text.toLowerCase();
    if (setting.kind === "flag") Object.assign(field, { checked: /^(true|yes|on|1)$/.test(shown) });
    else if (field.value !== shown) field.value = shown;
    if (slider) slider.value = String(readNumber(text)?.value ?? slider.value);
    this.element.classList.toggle("changed", typed !== undefined);
  }
}

export class SettingPanel {
  /** @param {(name: string, text: string | null) => void} change */
  constructor(change) {
    this.change = change;
    this.listed = "";
    /** @type {SettingControl[]} */
    this.controls = [];
    this.above = html("div");
    this.below = html("div", { id: "shape-settings" });
    byId("controls").before(this.above);
    byId("controls").after(this.below);
  }

  /**
   * The controls stay, and so keep the focus, unless the settings are others.
   * @param {Setting[]} settings
   */
  list(settings) {
    document.body.classList.toggle("has-settings", settings.length > 0);
    if (this.listed === JSON.stringify(settings)) return;
    this.listed = JSON.stringify(settings);
    this.controls = settings.map((setting, at) => new SettingControl(setting, at, this.change));
    const [leading, others] = [true, false].map((leads) =>
      this.controls.filter(({ setting }) => setting.leads === leads).map(({ element }) => element),
    );
    const note = others.length ? [html("p", { class: "aside" }, says.SHAPE_INPUTS())] : [];
    this.above.replaceChildren(...leading);
    this.below.replaceChildren(...note, ...others);
  }

  /** @param {Map<string, string>} values */
  show(values) {
    for (const control of this.controls) control.show(values.get(control.setting.name));
  }

  clearComplaints() {
    for (const control of this.controls) control.complain("");
  }

  /** @param {string} name */
  named(name) {
    return this.controls.find((control) => control.setting.name === name);
  }
}
