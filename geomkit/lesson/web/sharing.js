// Taking the lesson's state elsewhere: an SVG file and the printed record.

import { command } from "./command.js";
import { assign, byId, html, SVG, svg } from "./dom.js";
import { row } from "./inputs.js";
import { TYPE } from "./pane.js";
import { Stage } from "./stage.js";
import { alerts, claimRow, legend, warnings } from "./steps.js";
import { plain, rich, tidy } from "./text.js";

/** @typedef {import("./model.js").Model} Model */

const LINE = 17; // px

/**
 * The stage as it stands, without handles, instruments and whatever isn't shown.
 * @param {Stage} stage
 * @param {HTMLElement[]} cautions What to write under it, before its remarks.
 */
function snapshot({ panes, size: [width, depth], model, step, remarks }, cautions) {
  const said = [
    ...cautions.map((each) => each.textContent ?? ""),
    ...remarks.map((each) => plain(each, model.values)),
  ];
  const lines = said.flatMap(
    (each) => each.match(new RegExp(`\\S.{0,${Math.floor(width / 7.5)}}(?=\\s|$)`, "g")) ?? [],
  );
  const height = depth + LINE * lines.length;
  const { title, steps } = model.scene;
  const caption = steps[step - 1]
    ? `Step ${steps[step - 1].number}. ${plain(steps[step - 1].caption, model.values)} `
    : "";
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, width: "170mm", height: `${((170 * height) / width).toFixed(2)}mm` },
    svg("title", {}, plain(title, model.values)),
    svg("desc", {}, `${caption}Computed in floats. For exact values: ${command(model)}`),
    svg("rect", { width, height, fill: "#fff" }),
    ...panes.map((each) => each.element.cloneNode(true)),
    ...lines.map((line, at) => svg("text", { ...TYPE, x: 12, y: depth + LINE * at + 12 }, line)),
  );
  for (const each of picture.querySelectorAll('.screen-only, [display="none"], path:not([d]), [d=""]'))
    each.remove();
  return picture;
}

/** @param {Stage} stage */
export function saveSvg(stage) {
  const picture = snapshot(stage, [...alerts(stage.model), ...warnings(stage.model)]);
  const source = new XMLSerializer().serializeToString(assign(picture, { xmlns: SVG }));
  const href = URL.createObjectURL(new Blob([source], { type: "image/svg+xml" }));
  const step = stage.model.scene.steps[stage.step - 1];
  html("a", {
    href,
    download: step ? `step-${String(step.number).padStart(2, "0")}-view.svg` : "view.svg",
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/**
 * Fills in what the page prints: a record of the calculation at the present values.
 * @param {Model} model
 * @param {LessonData} data
 */
export function writeRecord(model, data) {
  const { scene, values } = model;
  const stage = new Stage(model, data);
  stage.size = [900, scene.views.length > 1 ? 760 : 560];
  stage.draw();
  /** @type {(title: string, tag: "table" | "ul" | "ol", rows: HTMLElement[]) => HTMLElement[]} */
  const section = (title, tag, rows) => (rows.length ? [html("h2", {}, title), html(tag, {}, ...rows)] : []);
  /** @param {number} step */
  const claims = (step) =>
    scene.claims.filter((each) => each.step === step).map((each) => claimRow(each, model));
  const inputs = scene.inputs.map(({ name, unit, about }, at) => {
    const value = `${model.typed.get(at) ?? tidy(model.inputValue(at))} ${unit}`;
    return row(name, html("td", {}, value), html("td", {}, ...rich(about, values)));
  });
  const steps = scene.steps.map(({ number, caption, note }, at) => {
    const words = [
      html("p", {}, ...rich(caption, values)),
      html("p", { class: "aside" }, ...rich(note, values)),
    ];
    return html("li", { value: number }, ...words, html("ul", { class: "claims" }, ...claims(at + 1)));
  });
  const results = scene.results.map((each) => row(each.name, html("td", {}, model.resultWords(each))));
  const basis = model.changed
    ? "The inputs were changed on the page, so the claims were checked in floats only."
    : "The claims were judged exactly when this file was written.";

  byId("record").replaceChildren(
    html("h1", {}, ...rich(scene.title, values)),
    html("p", {}, `Calculation record, geomkit ${data.version}. Numbers are computed in floats. ${basis}`),
    ...alerts(model),
    ...warnings(model),
    snapshot(stage, []),
    html("ul", { class: "legend" }, ...legend(model)),
    html("p", { class: "aside" }, ...rich(model.changed ? [] : scene.caption, values)),
    ...section("Inputs", "table", [
      ...inputs,
      ...scene.fixed.map((each) => row(each.name, html("td", {}, each.value))),
    ]),
    ...section("Steps", "ol", steps),
    ...section("Claims", "ul", claims(0)),
    ...section("Results", "table", results),
    html("h2", {}, "To reproduce exactly"),
    html("code", {}, command(model)),
  );
}
