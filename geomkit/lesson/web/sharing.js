// Taking the lesson's state elsewhere: an SVG file and the printed record.

import { claimRow } from "./claims.js";
import { command } from "./command.js";
import { assign, byId, download, html, SVG, svg } from "./dom.js";
import { row } from "./inputs.js";
import { legendRows } from "./legend.js";
import { lineRows } from "./lines.js";
import { localDigits, localUnit, shownName } from "./notation.js";
import { TYPE } from "./pane.js";
import { says } from "./phrases.js";
import { Stage } from "./stage.js";
import { alerts, moves, reasons, warnings } from "./steps.js";
import { liveTables } from "./tables.js";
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
    ...cautions.map((caution) => caution.textContent ?? ""),
    ...remarks.map((remark) => plain(remark, model.values)),
  ];
  const lines = said.flatMap(
    (text) => text.match(new RegExp(`\\S.{0,${Math.floor(width / 7.5)}}(?= |$)`, "g")) ?? [],
  );
  const height = depth + LINE * lines.length;
  const { title, steps } = model.scene;
  const caption = steps[step - 1]
    ? [
        says.STEP_CAPTION({
          number: steps[step - 1].number,
          caption: plain(steps[step - 1].caption, model.values),
        }),
      ]
    : [];
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, width: "170mm", height: `${((170 * height) / width).toFixed(2)}mm` },
    svg("title", {}, plain(title, model.values)),
    svg("desc", {}, [...caption, says.IN_FLOATS({ command: command(model) })].join(" ")),
    svg("rect", { width, height, fill: "#fff" }),
    ...panes.map((pane) => pane.element.cloneNode(true)),
    ...lines.map((line, at) => svg("text", { ...TYPE, x: 12, y: depth + LINE * at + 12 }, line)),
  );
  for (const unseen of picture.querySelectorAll('.screen-only, [display="none"], path:not([d]), [d=""]'))
    unseen.remove();
  return picture;
}

/** @param {Stage} stage */
export function saveSvg(stage) {
  const picture = snapshot(stage, [...alerts(stage.model), ...warnings(stage.model)]);
  const source = new XMLSerializer().serializeToString(assign(picture, { xmlns: SVG }));
  const step = stage.model.scene.steps[stage.step - 1];
  const name = step ? `step-${String(step.number).padStart(2, "0")}-view.svg` : "view.svg";
  download(name, source, "image/svg+xml");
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
  /** @type {(title: string, tag: "table" | "ul" | "ol", rows: HTMLElement[], name?: string) => HTMLElement[]} */
  const section = (title, tag, rows, name) =>
    rows.length ? [html("h2", {}, title), html(tag, { class: name }, ...rows)] : [];
  /** @param {number} step */
  const claims = (step) =>
    scene.claims.filter((claim) => claim.step === step).map((claim) => claimRow(claim, model));
  const inputs = scene.inputs.map(({ name, unit, about }, at) => {
    const value = `${localDigits(model.typed.get(at) ?? tidy(model.inputValue(at)))}\u00a0${localUnit(unit)}`;
    return row(shownName(name), html("td", {}, value), html("td", {}, ...rich(about, values)));
  });
  const steps = scene.steps.map((step, at) => {
    const { number, caption, note } = step;
    const words = [
      html("p", {}, ...rich(caption, values)),
      ...reasons(step, model),
      ...moves(step, model),
      html("p", { class: "aside" }, ...rich(note, values)),
      html("ul", { class: "lines" }, ...lineRows(at + 1, model)),
    ];
    return html("li", { value: number }, ...words, html("ul", { class: "claims" }, ...claims(at + 1)));
  });
  const results = scene.results.map((result) =>
    row(shownName(result.name), html("td", {}, model.resultWords(result))),
  );
  const basis = model.changed ? says.CHECKED_IN_FLOATS() : says.JUDGED_EXACTLY();

  byId("record").replaceChildren(
    html("h1", {}, ...rich(scene.title, values)),
    html("p", {}, `${says.RECORD({ version: data.version })} ${basis}`),
    ...alerts(model),
    ...warnings(model),
    snapshot(stage, []),
    html("ul", { class: "legend" }, ...legendRows(model)),
    html("p", { class: "aside" }, ...rich(model.changed ? [] : scene.caption, values)),
    ...section(says.INPUTS(), "table", [
      ...inputs,
      ...scene.fixed.map((input) => row(shownName(input.name), html("td", {}, input.value))),
    ]),
    ...section(says.STEPS(), "ol", steps),
    ...section(says.CALCULATION(), "ul", lineRows(0, model), "lines"),
    ...section(says.CLAIMS(), "ul", claims(0)),
    ...section(says.RESULTS(), "table", results),
    ...liveTables(model),
    html("h2", {}, says.TO_REPRODUCE()),
    html("code", {}, command(model)),
  );
}
