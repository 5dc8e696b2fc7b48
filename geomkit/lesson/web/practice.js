// The practice: ties the student's round to the figure, the pointer, the keys and the panel.

import { assign, byId, clamp, html, pushButton } from "./dom.js";
import { says } from "./phrases.js";
import { pickName } from "./practice_checks.js";
import { offersAt } from "./practice_offers.js";
import { PracticePanel } from "./practice_panel.js";
import { Progress, progressKey } from "./practice_progress.js";
import { Round } from "./practice_round.js";
import { PANE_EDGE, roundTracings, stageRound } from "./practice_staging.js";
import { printedSummary, summaryParts } from "./practice_summary.js";
import { aimOf } from "./practice_tools.js";
import { drawTracings, spaceOf } from "./tracings.js";

const [MOUSE_REACH, FINGER_REACH] = [14, 26]; // px
const REPLY_TIME = 800; // ms in which what the student has made is drawn

export class Practice {
  /** @param {import("./lesson.js").Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    this.isOn = false;
    /** @type {Progress | null} */
    this.kept = null;
    /** @type {Round | null} Null at the summary. */
    this.round = null;
    /** @type {PracticePanel | null} */
    this.panel = null;
    /** @type {import("./tracings.js").Tracing[]} */
    this.tracings = [];
    /** @type {Offer | undefined} */
    this.hovered = undefined;
    /** What the view last set out to show, so that it moves only for something else. */
    this.framed = "";
    /** Whether a sketch with no steps has gone on to its summary. */
    this.isPastFigure = false;
    /** The last device used. A finger's picks mustn't bring up a keyboard. */
    this.device = "mouse";
    this.menu = byId("stage").appendChild(html("div", { id: "pick-menu", hidden: "" }));
    addEventListener("pointerdown", (event) => Object.assign(this, { device: event.pointerType }), true);
    addEventListener("keydown", (event) => this.press(event), true);
  }

  get progress() {
    const { model } = this.lesson;
    const isCurrent = this.kept?.tasks === model.scene.practice.tasks && this.kept.key === progressKey(model);
    if (!isCurrent || !this.kept) this.kept = new Progress(model);
    return this.kept;
  }

  /** @param {boolean} on */
  setOn(on) {
    this.isOn = on && this.lesson.model.scene.practice.tasks.length > 0;
    document.body.classList.toggle("practising", this.isOn);
    assign(byId("practise"), { "aria-pressed": String(this.isOn) });
    byId("practice").hidden = !this.isOn;
    this.round = null;
    this.isPastFigure = false;
    this.menu.hidden = true;
    this.lesson.resize();
  }

  toggle() {
    const { lesson } = this;
    const { finished, step } = lesson.stage;
    this.setOn(!this.isOn);
    lesson.choose(null);
    lesson.go(this.isOn && finished ? this.firstOpenStep() : step, false);
    this.focusNext();
  }

  /** A student who hasn't begun starts with the first step, even if that is drawn in. */
  firstOpenStep() {
    const { tasks, roles, efforts } = this.progress;
    if (!efforts.some(({ done }) => done)) return 1;
    return tasks.find((_, at) => roles[at] === "asked" && !efforts[at].done)?.step ?? Infinity;
  }

  goOn() {
    this.isPastFigure = this.round?.step === 0;
    this.lesson.go(this.lesson.stage.step + 1, true);
    this.focusNext();
    byId("practice").firstElementChild?.scrollIntoView({ block: "start" });
  }

  /** After a change of step. */
  turn() {
    const { lesson, progress } = this;
    const { stage } = lesson;
    const isWhole = !stage.scene.steps.length && !this.isPastFigure;
    this.round = stage.finished && !isWhole ? null : new Round(stage, progress, isWhole ? 0 : stage.step);
    this.panel = this.round && new PracticePanel(this, this.round);
    const resume = () => {
      this.isPastFigure = false;
      lesson.go(this.firstOpenStep(), false);
      this.focusNext();
    };
    const restart = () => {
      progress.clear();
      resume();
    };
    byId("practice").replaceChildren(...(this.panel?.parts ?? summaryParts(progress, { resume, restart })));
    byId("practice").scrollTop = 0;
    this.framed = "";
    if (!this.round) stage.travel();
    this.show();
  }

  /** After a change of values, which makes it another exercise. */
  followValues() {
    byId("practise").hidden = !this.lesson.model.scene.practice.tasks.length;
    if (this.isOn && this.kept !== this.progress) this.turn();
  }

  /**
   * Does what the student asked for, draws in what that has made, and shows the reply.
   * @param {() => unknown} action
   * @param {boolean} movesFocus
   */
  act(action, movesFocus = true) {
    const { lesson, round, panel } = this;
    const hidden = [...lesson.stage.withheld];
    const arcs = round?.unfinished.flatMap((at) => round.tasks[at].objects) ?? [];
    const before = round?.current;
    action();
    this.show();
    const news = hidden.filter((object) => !lesson.stage.withheld.has(object) && !arcs.includes(object));
    lesson.animate(news, true, REPLY_TIME);
    if (movesFocus || (round?.phase === "done" && before !== round.current)) this.focusNext();
    panel?.reveal();
  }

  show() {
    const { round, panel, progress } = this;
    [this.hovered, this.menu.hidden] = [undefined, true];
    if (round) this.framed = stageRound(round, this.framed);
    panel?.show();
    this.tracings = round ? roundTracings(round) : [];
    for (const [at, dot] of [...byId("dots").children].entries())
      dot.classList.toggle(
        "practised",
        progress.inStep(at + 1, "asked").length > 0 && !progress.left(at + 1).length,
      );
  }

  focusNext() {
    const { panel, round, device } = this;
    if (!this.isOn) return;
    const isTyped = round?.phase === "number" && device === "mouse";
    if (device === "keys" || isTyped)
      (panel?.nextControl ?? byId("student")).focus({ preventScroll: isTyped });
  }

  /** What lies over the figure. */
  get overlay() {
    const { hovered, round } = this;
    const hand = hovered && round?.phase === "picking" ? round.hand?.after(hovered) : null;
    const preview =
      hand && !hand.slot
        ? [{ look: "preview", space: hand.spaces[0], aim: aimOf(hand.mode, hand.picks) }]
        : [];
    const lit = hovered ? [{ look: "hovered", space: hovered.space, offer: hovered }] : [];
    return [...preview, ...this.tracings, ...lit];
  }

  /** @param {Offer | undefined} offer */
  light(offer) {
    this.hovered = offer;
    this.lesson.element.classList.toggle("picking", Boolean(offer));
    drawTracings(this.lesson.stage.panes, this.overlay);
  }

  /**
   * Lights what the keys have come to, and brings it into view.
   * @param {Offer | undefined} offer
   */
  look(offer) {
    const pane = this.lesson.stage.panes.find(
      ({ rectangle, view }) => rectangle && spaceOf(view) === offer?.space,
    );
    if (
      pane &&
      offer?.kind === "point" &&
      !pane.projection.sees(pane.projection.pixel(...offer.at), -PANE_EDGE)
    ) {
      pane.camera.reset();
      this.framed = "";
      this.lesson.drawFigure();
    }
    this.light(offer);
  }

  /**
   * The different things at a pixel of the stage.
   * @param {Xy} pixel
   * @param {number} reach
   */
  offersUnder(pixel, reach) {
    const { round } = this;
    const found = round ? offersAt(this.lesson.stage, pixel, round.offers, reach) : [];
    return found.filter(
      (offer, at) => !found.slice(0, at).some((other) => round?.gauge(offer.space).isTwin(offer, other)),
    );
  }

  /** @param {Xy} pixel */
  hover(pixel) {
    if (this.menu.hidden) this.light(this.offersUnder(pixel, MOUSE_REACH)[0]);
  }

  /**
   * @param {Xy} pixel
   * @param {boolean} isFinger
   */
  tap(pixel, isFinger) {
    const { round, menu } = this;
    const found = this.offersUnder(pixel, isFinger ? FINGER_REACH : MOUSE_REACH);
    const wasAsking = !menu.hidden;
    menu.hidden = true;
    if (!round || (wasAsking && !found.length)) return;
    if (found.length > 1) this.askWhich(found, pixel, round);
    else if (found.length) this.act(() => round.pick(found[0]));
    else if (round.phase === "idle") this.act(() => round.note(says.INSTRUMENT_FIRST()));
    else if (round.phase === "choosing" || round.phase === "picking")
      this.act(() => round.note(says.NOTHING_THERE()));
  }

  /** @type {(found: Offer[], pixel: Xy, round: Round) => void} */
  askWhich(found, [x, y], round) {
    const { menu } = this;
    const rows = found.map((offer) => {
      const row = pushButton({}, () => this.act(() => round.pick(offer)), pickName([offer], round.model));
      row.addEventListener("pointerenter", () => this.light(offer));
      return row;
    });
    menu.replaceChildren(html("span", {}, says.WHICH_ONE()), ...rows);
    menu.hidden = false;
    const [width, height] = this.lesson.stage.size;
    // Clear of the finger, whose tap would otherwise go on to press it.
    const left =
      x + FINGER_REACH + menu.offsetWidth < width ? x + FINGER_REACH : x - FINGER_REACH - menu.offsetWidth;
    const top =
      left < 0 ? (y > height / 2 ? y - FINGER_REACH - menu.offsetHeight : y + FINGER_REACH) : y - 20;
    const below = this.lesson.element.getBoundingClientRect().top - byId("stage").getBoundingClientRect().top;
    menu.style.inset = `${below + clamp(top, 0, height - menu.offsetHeight)}px auto auto ${Math.max(left, 0)}px`;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { round, panel } = this;
    const target = /** @type {Element} */ (event.target);
    const isTyping = target.matches("input");
    if (!isTyping || this.device !== "touch") this.device = "keys";
    if (!round || !panel || target.closest("dialog") || event.ctrlKey || event.metaKey || event.altKey)
      return;
    // A number or a name that is typed in the middle of a task is meant for the box.
    const isAwaited =
      ["number", "choosing"].includes(round.phase) || (round.phase === "picking" && round.hand?.picks.length);
    if (isAwaited && !isTyping && /^[\p{L}\d.,]$/u.test(event.key) && event.key !== "h") {
      panel.box.focus();
      return event.stopPropagation();
    }
    const tool = isTyping ? undefined : panel.tools[Number(event.key) - 1];
    if (event.key === "Escape") this.act(() => (this.menu.hidden ? round.takeBack() : null));
    else if (tool && round.task && !panel.rack.hidden) panel.cycle(tool.tool);
    else if (event.key === "h" && !isTyping) panel.hint.click();
    else return;
    event.preventDefault();
  }

  writeForPrint() {
    byId("record").replaceChildren(...printedSummary(this.progress, this.lesson.link));
  }
}
