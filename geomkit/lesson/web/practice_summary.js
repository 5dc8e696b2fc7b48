// The end of the practice: what was done and with how much help, to print or hand in.

import { download, html, pushButton, setText } from "./dom.js";
import { shownName } from "./notation.js";
import { says } from "./phrases.js";
import { plain, quantity, rich } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./practice_progress.js").Progress} Progress
 */

/** @type {(model: Model, at: number) => (Node | string)[]} */
function inputWords(model, at) {
  const { symbol, unit } = model.scene.inputs[at];
  return [...rich(symbol, model.values), ` = ${quantity(model.inputValue(at), unit, 6)}`];
}

/** @type {(model: Model, inputs: number[]) => HTMLElement} */
const valueRow = (model, inputs) =>
  html(
    "p",
    { class: "known" },
    ...inputs.map((at) =>
      html("span", { title: plain(model.scene.inputs[at].about, model.values) }, ...inputWords(model, at)),
    ),
  );

/**
 * All the inputs, folded away. Those that the student's link has set are in sight.
 * @param {Model} model
 */
export function givenValues(model) {
  const changed = valueRow(model, [...model.typed.keys()]);
  changed.append(
    ...[...model.others].map(([name, text]) => html("span", {}, `${shownName(name)} = ${text}`)),
  );
  const own = changed.children.length ? [html("h2", {}, says.OWN_INPUTS()), changed] : [];
  const all = [...model.scene.inputs.keys()];
  const folded = html("details", {}, html("summary", {}, says.INPUTS()), valueRow(model, all));
  return html("div", { id: "given" }, ...own, ...(all.length ? [folded] : []));
}

/**
 * A heading, a row for each step that asks for something, and the totals.
 * @param {Progress} progress
 * @returns {string[][]}
 */
function summaryRows(progress) {
  const { steps } = progress.model.scene;
  /** @param {number[]} tasks */
  const counts = (tasks) => {
    const efforts = tasks.map((at) => progress.efforts[at]);
    const own = efforts.filter(({ done }) => done === "own");
    return [
      own.filter(({ hints }) => !hints).length,
      own.filter(({ hints }) => hints).length,
      efforts.filter(({ done }) => done === "shown").length,
      efforts.filter(({ done }) => !done).length,
      efforts.reduce((sum, { slips }) => sum + slips, 0),
    ].map(String);
  };
  const asked = [0, ...steps.map((_, at) => at + 1)].map((step) => progress.inStep(step, "asked"));
  return [
    [
      says.STEP_COLUMN(),
      says.UNAIDED(),
      says.WITH_HINTS(),
      says.SHOWN_COLUMN(),
      says.NOT_DONE(),
      says.MISTAKES(),
    ],
    ...steps.flatMap(({ number }, at) =>
      asked[at + 1].length ? [[String(number), ...counts(asked[at + 1])]] : [],
    ),
    [says.IN_ALL(), ...counts(asked.flat())],
  ];
}

/** @param {Progress} progress */
function summaryTable(progress) {
  const [heading, ...rows] = summaryRows(progress);
  return html(
    "table",
    { class: "efforts" },
    html("tr", {}, ...heading.map((words) => html("th", { scope: "col" }, words))),
    ...rows.map(([step, ...counts]) =>
      html("tr", {}, html("th", { scope: "row" }, step), ...counts.map((count) => html("td", {}, count))),
    ),
  );
}

/** @param {Progress} progress */
function summaryFacts({ student, model }) {
  const date = new Date().toLocaleString(document.documentElement.lang || undefined);
  const inputs = model.scene.inputs.map((_, at) => html("span", {}, ...inputWords(model, at)).textContent);
  return [
    `${says.STUDENT()}: ${student}`,
    date,
    ...(inputs.length ? [`${says.INPUTS()}: ${inputs.join("; ")}`] : []),
  ];
}

/**
 * @param {Progress} progress
 * @param {string} link
 */
export function printedSummary(progress, link) {
  const { scene, values } = progress.model;
  return [
    html("h1", {}, ...rich(scene.title, values)),
    html("h2", {}, says.SUMMARY()),
    ...summaryFacts(progress).map((fact) => html("p", {}, fact)),
    summaryTable(progress),
    html("p", { class: "aside" }, says.SELF_KEPT(), " ", link.split("/").at(-1) ?? ""),
  ];
}

/** @param {Progress} progress */
function saveSummary(progress) {
  const { scene, values } = progress.model;
  const rows = summaryRows(progress);
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const table = rows.map((row) => row.map((cell, at) => cell.padStart(widths[at])).join("  "));
  const lines = [
    plain(scene.title, values),
    says.SUMMARY(),
    ...summaryFacts(progress),
    "",
    ...table,
    "",
    says.SELF_KEPT(),
    "",
  ];
  download("practice.txt", lines.join("\n"), "text/plain;charset=utf-8");
}

/**
 * @param {Progress} progress
 * @param {{resume: () => void, restart: () => void}} actions
 */
export function summaryParts(progress, { resume, restart }) {
  const name = Object.assign(html("input", { id: "student", type: "text", autocomplete: "name" }), {
    value: progress.student,
  });
  name.addEventListener("input", () => {
    progress.student = name.value;
    progress.save();
  });
  const left = progress.roles.filter((role, at) => role === "asked" && !progress.efforts[at].done).length;
  /** @type {HTMLElement} */
  const again = pushButton(
    { id: "restart" },
    () => (again.textContent === says.START_AGAIN() ? setText(again, says.REALLY_START_AGAIN()) : restart()),
    says.START_AGAIN(),
  );
  return [
    html("h2", {}, says.SUMMARY()),
    html(
      "p",
      { id: "verdict", class: "sentence" },
      left ? says.TASKS_LEFT({ count: left }) : says.ALL_DONE(),
    ),
    summaryTable(progress),
    html("label", {}, says.STUDENT(), name),
    html(
      "div",
      { id: "helps" },
      ...(left ? [pushButton({ id: "resume" }, resume, says.RESUME())] : []),
      pushButton({ id: "print-summary" }, () => print(), says.PRINT()),
      pushButton({ id: "save-summary" }, () => saveSummary(progress), says.SAVE_SUMMARY()),
      again,
    ),
    html("p", { class: "aside" }, progress.isKept ? says.SELF_KEPT() : says.NOT_KEPT()),
    givenValues(progress.model),
  ];
}
