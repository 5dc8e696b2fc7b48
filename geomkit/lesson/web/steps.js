// The words of the lesson: the step list, the caption with its claims, and what has gone wrong.

import { claimRow, tally } from "./claims.js";
import { command } from "./command.js";
import { assign, byId, html, replaceIfChanged, setText } from "./dom.js";
import { toneLegend } from "./legend.js";
import { LinePanel } from "./lines.js";
import { isChoice } from "./model.js";
import { moveOrFallback } from "./move_by_move.js";
import { says } from "./phrases.js";
import { limitWords, plain, rich } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./lesson.js").Lesson} Lesson
 */

export class StepPanel {
  /** @param {Lesson} lesson */
  constructor(lesson) {
    const { steps } = lesson.model.scene;
    this.lesson = lesson;
    this.lines = new LinePanel(lesson.model);
    /** @param {boolean} brief */
    const buttons = (brief) =>
      [...steps, null].map((step, at) => {
        const words = step ? rich(step.caption, lesson.model.values) : [says.FINISHED()];
        const name = step ? says.STEP({ number: step.number }) : says.FINISHED();
        const number = html("span", { class: "number" }, step ? String(step.number) : "✓");
        const button = brief
          ? html(
              "button",
              { "aria-label": name, title: step ? plain(step.caption, lesson.model.values) : name },
              number,
            )
          : html("button", {}, number, html("span", {}, ...words));
        button.addEventListener("click", () => lesson.go(at + 1, true));
        return button;
      });
    this.rows = buttons(false);
    this.dots = buttons(true);
    byId("about-text").replaceChildren(...rich(lesson.model.scene.caption, lesson.model.values));
    this.made = html("div", { class: "made" });
    this.moves = html("div", { id: "moves" });
    /** @type {StepMove[]} */
    this.listed = [];
    /** @type {HTMLElement[]} */
    this.moveRows = [];
    byId("step-list").replaceChildren(...this.rows.map((button) => html("li", {}, button)));
    byId("dots").replaceChildren(...this.dots);
    document.body.classList.toggle("stepless", !steps.length);
    document.body.classList.toggle(
      "reasoned",
      steps.some((step) => step.reasons.length),
    );
  }

  /** After a change of step. */
  turn() {
    const { lesson } = this;
    const { stage, model } = lesson;
    const step = model.scene.steps[stage.step - 1];
    for (const list of [this.rows, this.dots]) {
      list.forEach((button, at) => {
        assign(button, { "aria-current": at + 1 === stage.step ? "step" : null });
        button.classList.toggle("done", at + 1 < stage.step);
      });
    }
    for (const [at, dot] of this.dots.entries()) dot.tabIndex = at + 1 === stage.step ? 0 : -1;
    // With steps hidden, a number may be greater than the total.
    const place = step?.number === stage.step ? says.STEP_OF : says.STEP;
    const total = model.scene.steps.length;
    byId("position").textContent = step ? place({ number: step.number, total }) : says.FINISHED();
    byId("sentence").replaceChildren(...rich(step?.caption ?? [says.INVITATION()], model.values));
    byId("reasons").replaceChildren(...reasons(step, model));
    byId("caption").scrollTop = 0;
    this.lines.turn(step ? stage.step : 0, stage.move);
    document.body.classList.toggle("finished", !step);
    assign(byId("back"), { "aria-disabled": String(stage.step === 1 && stage.move <= 1) });

    this.made.replaceChildren(
      ...stage.fresh.flatMap((object) => {
        const thing = model.scene.objects[object];
        if (thing.noun === "mark") return [];
        const button = html("button", {}, ...rich(thing.title, model.values));
        for (const type of ["focus", "pointerenter"])
          button.addEventListener(type, () => lesson.point(object));
        for (const type of ["blur", "pointerleave"]) button.addEventListener(type, () => lesson.point(-1));
        return [button];
      }),
    );
    const current = this.rows[stage.step - 1];
    if (current.nextSibling !== this.moves) current.after(this.moves, this.made);
    this.listMoves();
    this.showMoves();
    const list = byId("steps");
    const row = this.moveRows[stage.move - 1];
    const isInSight =
      !row ||
      row.getBoundingClientRect().bottom - current.getBoundingClientRect().top < list.clientHeight * 0.8;
    if (step)
      list.scrollTop +=
        (isInSight ? current : row).getBoundingClientRect().top -
        list.getBoundingClientRect().top -
        list.clientHeight / 8;
  }

  /** The rows are kept while the values change, since one may have the focus. */
  listMoves() {
    const { lesson } = this;
    const { stage, model } = lesson;
    const listed = model.scene.steps[stage.step - 1]?.moves ?? [];
    if (this.listed !== listed) {
      this.listed = listed;
      this.moveRows = listed.map((_, at) => {
        const button = html("button");
        button.addEventListener("click", () => lesson.goToMove(at + 1));
        return button;
      });
      const rows = this.moveRows.map((button) => html("li", {}, button));
      this.moves.replaceChildren(...(rows.length ? [moveList(rows)] : []));
    }
    for (const [at, row] of this.moveRows.entries())
      assign(row, { "aria-current": at + 1 === stage.move ? "true" : null });
    byId("show-moves").hidden = !listed.length;
    setText(byId("show-moves"), says.SHOW_MOVES({ count: listed.length }));
  }

  showMoves() {
    const { stage, model } = this.lesson;
    const words = this.listed.map((move) => moveOrFallback(move, model));
    for (const [at, row] of this.moveRows.entries()) replaceIfChanged(row, [html("span", {}, ...words[at])]);
    const move = stage.presentMove;
    const place = says.MOVE_OF({ number: stage.move, total: words.length });
    byId("move").hidden = !move;
    if (move)
      replaceIfChanged(byId("move"), [
        html("b", {}, place),
        html("span", {}, ...moveOrFallback(move, model)),
      ]);
  }

  /** After a change of step or of values. */
  show() {
    this.showMoves();
    this.lines.show();
    const { stage, model } = this.lesson;
    const { steps, claims, caption } = model.scene;
    const isMade = !stage.move || stage.move === this.listed.length;
    const stated = claims.filter((claim) => isMade && claim.step === (stage.finished ? 0 : stage.step));
    const notes = [steps[stage.step - 1]?.note ?? [], ...stage.remarks];
    byId("about").hidden = !stage.finished || model.changed || !caption.length;
    replaceIfChanged(byId("warnings"), warnings(model));
    replaceIfChanged(byId("claims"), [
      ...(stage.finished ? tally(model) : []),
      ...stated.map((claim) => claimRow(claim, model)),
    ]);
    replaceIfChanged(
      byId("notes"),
      notes.filter((note) => note.length).map((note) => html("p", {}, ...rich(note, model.values))),
    );
    toneLegend(stage);
    replaceIfChanged(byId("alerts"), alerts(model));
    for (const list of [this.rows, this.dots]) {
      for (const [at, button] of list.entries()) {
        const failure = model.failures.find((check) => check.step === at + 1);
        button.classList.toggle("failed", !!failure && !isChoice(failure));
      }
    }
  }
}

/** @type {(step: Step | undefined, model: Model) => HTMLElement[]} */
export function reasons(step, { values }) {
  return (step?.reasons ?? []).map((reason) => html("p", { class: "reason" }, ...rich(reason, values)));
}

/** @param {HTMLElement[]} rows */
const moveList = (rows) => html("ol", { class: "moves", "aria-label": says.MOVES() }, ...rows);

/**
 * For the printed record.
 * @type {(step: Step | undefined, model: Model) => HTMLElement[]}
 */
export function moves(step, model) {
  const rows = (step?.moves ?? []).map((move) => html("li", {}, ...moveOrFallback(move, model)));
  return rows.length ? [moveList(rows)] : [];
}

/** @param {Model} model */
export function alerts(model) {
  return model.failures.map((check) => {
    const number = model.scene.steps[check.step - 1]?.number;
    const reason = new DocumentFragment();
    reason.append(...limitWords(check.message, model.values));
    const [inStep, outside] = isChoice(check)
      ? [says.STEP_UNFOLLOWED, says.UNFOLLOWED]
      : [says.STEP_IMPOSSIBLE, says.IMPOSSIBLE];
    const [lead, ...rest] = (number ? inStep : outside).parts({ number, reason });
    if (!isChoice(check)) return html("p", { class: "failure" }, html("b", {}, lead), ...rest);
    const remedy =
      check.kind === "guard" && !model.scene.rebuilds
        ? [says.RUN_AGAIN()]
        : says.HOW_TO_BUILD.parts({ command: html("code", {}, command(model)) });
    return html("p", { class: "failure unfollowed" }, html("b", {}, lead), ...rest, " ", ...remedy);
  });
}

/** @param {Model} model */
export function warnings(model) {
  return model.warnings().map((words) => html("p", { class: "warning" }, ...limitWords(words, model.values)));
}
