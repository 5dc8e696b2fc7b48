// The practice's panel: the step's aim, the instruments, the question and the reply.

import { claimRow } from "./claims.js";
import { assign, html, pushButton, replaceIfChanged, setText, svg } from "./dom.js";
import { says } from "./phrases.js";
import { pickName } from "./practice_checks.js";
import { numberQuestion } from "./practice_hints.js";
import { matchingOffers, typedPair } from "./practice_offers.js";
import { givenValues } from "./practice_summary.js";
import { instrumentsOnOffer, modesFor } from "./practice_tools.js";
import { reasons } from "./steps.js";
import { plain, rich } from "./text.js";

/**
 * @typedef {import("./practice.js").Practice} Practice
 * @typedef {import("./practice_round.js").Round} Round
 */

export class PracticePanel {
  /**
   * @param {Practice} practice
   * @param {Round} round
   */
  constructor(practice, round) {
    const { model, progress, step } = round;
    this.practice = practice;
    this.round = round;
    /** @type {Offer[]} Those that match what is typed. */
    this.listed = [];
    /** The place among them that Enter picks. */
    this.active = -1;

    this.modes = modesFor(progress.tasks).map(([key, mode]) => {
      const take = () => practice.act(() => round.take(mode));
      return { mode, button: pushButton({ "data-mode": key }, take, mode.name) };
    });
    this.tools = Object.entries(instrumentsOnOffer()).flatMap(([tool, { name, icon }]) => {
      const first = this.modes.find(({ mode }) => mode.tool === tool)?.mode;
      const toggle = () =>
        practice.act(
          () =>
            round.take(
              round.hand?.mode.tool !== tool ? (first ?? null) : round.task?.stroke ? round.hand.mode : null,
            ),
          false,
        );
      const picture = svg("svg", { "aria-hidden": "true", viewBox: "0 0 20 20" }, svg("path", { d: icon }));
      return first
        ? [{ tool, button: pushButton({ "data-tool": tool }, toggle, picture, html("span", {}, name)) }]
        : [];
    });
    this.goals = progress.inStep(step, "asked").map((at) => {
      const turn = () => practice.act(() => round.turnTo(at));
      return {
        at,
        button: pushButton(
          { "data-task": String(at) },
          turn,
          ...rich(progress.tasks[at].goal ?? [], model.values),
        ),
      };
    });

    this.now = html("p", { id: "goal" });
    this.prompt = html("p", { id: "prompt" });
    this.picks = html("div", { id: "picks" });
    this.question = html("div", { id: "question" });
    this.box = html("input", {
      id: "answer",
      type: "text",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-labelledby": "goal prompt",
    });
    this.unit = html("span");
    this.submit = html("button", { class: "strong" }, says.CHECK());
    this.form = html("form", { id: "entry" }, this.box, this.unit, this.submit);
    this.list = html("div", { id: "offers", role: "listbox", tabindex: -1, "aria-labelledby": "prompt" });
    this.reply = html("div", { id: "reply", role: "status" });
    this.hints = html("ol", { id: "hints", "aria-live": "polite" });
    this.hint = pushButton({ id: "hint" }, () => practice.act(() => round.hint(), false));
    this.undo = pushButton({ id: "take-back" }, () => practice.act(() => round.takeBack()), says.TAKE_BACK());
    const showMe = pushButton(
      { id: "show-me" },
      () => practice.act(() => round.finish(round.current, "shown"), false),
      says.SHOW_ME(),
    );
    this.onward = pushButton({ id: "onward", class: "strong" }, () => practice.goOn());
    this.ending = html("div", { id: "step-done" });
    this.rack = html(
      "div",
      { id: "tools", role: "group", "aria-label": says.INSTRUMENTS() },
      ...this.tools.map(({ button }) => button),
    );
    this.work = html(
      "div",
      { id: "work" },
      html("div", { "aria-live": "polite" }, this.now),
      this.rack,
      html("div", { id: "modes" }, ...this.modes.map(({ button }) => button)),
      html("div", { id: "asking", "aria-live": "polite" }, this.prompt, this.picks),
      ...[this.question, this.form, this.list],
    );
    this.helps = html("div", { id: "helps" }, this.hint, showMe, this.undo);
    this.count = html("h2");
    const goals = html("div", { id: "goals" }, this.count, ...this.goals.map(({ button }) => button));
    this.parts = [
      this.aim(),
      this.work,
      this.reply,
      this.hints,
      this.helps,
      this.ending,
      ...(this.goals.length ? [goals] : []),
      givenValues(model),
    ];
    this.listen();
  }

  /** @param {string} tool Takes it for its first way of use, or if it is in hand for the next. */
  cycle(tool) {
    const own = this.modes.filter(({ mode }) => mode.tool === tool);
    const { mode, button } =
      own[(own.findIndex((use) => use.mode === this.round.hand?.mode) + 1) % own.length];
    this.practice.act(() => this.round.take(mode), false);
    button.focus();
  }

  aim() {
    const { model, step } = this.round;
    const { steps, title } = model.scene;
    const shown = steps[step - 1];
    const place = shown?.number === step ? says.STEP_OF : says.STEP;
    const note = shown?.note.length
      ? [html("p", { class: "reason" }, ...rich(shown.note, model.values))]
      : [];
    const why = reasons(shown, model);
    const open = innerWidth > 760 ? "" : null;
    return html(
      "div",
      { id: "aim" },
      html("h2", {}, shown ? place({ number: shown.number, total: steps.length }) : says.WHOLE_FIGURE()),
      html("p", { class: "sentence" }, ...rich(shown?.caption ?? title, model.values)),
      ...(why.length ? [html("details", { open }, html("summary", {}, says.ITS_REASON()), ...why)] : []),
      ...(note.length ? [html("details", {}, html("summary", {}, says.ITS_NOTE()), ...note)] : []),
    );
  }

  listen() {
    const { practice, round, box } = this;
    box.addEventListener("input", () => {
      this.showOffers();
      practice.look(this.listed[this.active]);
    });
    box.addEventListener("keydown", (event) => {
      const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (way && this.listed.length) {
        this.activate(
          this.active < 0 && way < 0
            ? this.listed.length - 1
            : (this.active + way + this.listed.length) % this.listed.length,
        );
        practice.look(this.listed[this.active]);
      } else if (event.key === "Backspace" && !box.value && round.hand?.picks.length)
        practice.act(() => round.takeBack());
      else return;
      event.preventDefault();
    });
    // A notebook's frame may forbid forms to be sent, but not buttons to be pressed.
    this.submit.addEventListener("click", (event) => {
      event.preventDefault();
      const [typed, offer] = [box.value, this.listed[this.active]];
      const pair = !offer && round.hand?.takesPair ? typedPair(typed, round.offers, round.model) : [];
      if (round.phase === "number") practice.act(() => round.answer(typed));
      else if (pair.length) practice.act(() => pair.map((point) => round.pick(point)));
      else if (offer) practice.act(() => round.pick(offer));
      else if (typed) practice.act(() => round.note(says.NO_SUCH_NAME({ name: typed })));
      if (round.phase === "number" && round.reply?.tone !== "right")
        Object.assign(box, { value: typed }).select();
    });
  }

  show() {
    const { round } = this;
    const { phase, hand, task, model, progress, reply, hints } = round;
    /** @param {number} at */
    const goal = (at) => html("b", {}, ...rich(progress.tasks[at].goal ?? [], model.values));
    assign(this.work, { "data-phase": phase });
    this.rack.hidden = !progress.left(round.step).some((at) => progress.tasks[at].stroke);
    this.work.hidden = this.helps.hidden = !task;
    const asking = task?.line !== undefined ? says.TO_WORK_OUT : says.TO_MAKE;
    replaceIfChanged(
      this.now,
      task ? [html("span", {}, ...asking.parts({ goal: goal(round.current) }))] : [],
    );
    for (const { tool, button } of this.tools)
      assign(button, { "aria-pressed": String(hand?.mode.tool === tool) });
    for (const { mode, button } of this.modes) {
      button.hidden = mode.tool !== hand?.mode.tool;
      assign(button, { "aria-pressed": String(mode === hand?.mode) });
    }
    this.showPrompt();
    const line = phase === "number" ? model.scene.lines[task?.line ?? -1] : null;
    this.question.replaceChildren(...(line ? numberQuestion(line, model) : []));
    this.showEntry(line);

    const about =
      reply && reply.task >= 0 && progress.tasks[reply.task].goal?.length ? [goal(reply.task)] : [];
    this.reply.replaceChildren(
      ...(reply
        ? [
            html(
              "p",
              { class: reply.tone },
              ...about,
              html("span", {}, ...reply.words),
              html("small", {}, ...(reply.move ?? [])),
            ),
          ]
        : []),
    );
    replaceIfChanged(
      this.hints,
      hints.shown.map(({ words }) => html("li", {}, ...words)),
    );
    setText(
      assign(this.hint, { "aria-disabled": String(!hints.hasMore) }),
      hints.shown.length ? says.ANOTHER_HINT() : says.HINT(),
    );
    this.undo.hidden = !round.isStruck && !hand?.picks.length;
    this.showGoals();
    this.ending.replaceChildren(...(task ? [] : this.closing()));
  }

  showPrompt() {
    const { phase, hand, model, isStruck } = this.round;
    const words = {
      picking: hand?.slot?.[1] ?? "",
      choosing: isStruck ? says.PICK_SIDE() : says.PICK_CROSSING(),
      number: says.GIVE_NUMBER(),
      idle: says.TAKE_INSTRUMENT(),
      done: "",
    };
    setText(this.prompt, words[phase]);
    const slots = (hand?.mode.slots ?? []).map((_, at) => {
      const offers = hand?.picks[at];
      return offers ? html("span", { class: "taken" }, pickName(offers, model)) : html("span", {}, "?");
    });
    this.picks.replaceChildren(...slots);
  }

  /** @param {Line | null} line The one whose number is asked for. */
  showEntry(line) {
    const { phase, hand } = this.round;
    const isSized = phase === "choosing" || ["length", "angle"].includes(hand?.slot?.[0] ?? "");
    this.form.hidden = phase === "idle";
    this.box.value = "";
    assign(this.box, {
      role: line ? null : "combobox",
      "aria-controls": line ? null : "offers",
      "aria-expanded": line ? null : "true",
      placeholder: line ? null : isSized ? says.TYPE_SIZE() : says.TYPE_NAME(),
    });
    setText(this.unit, line?.unit.trim() ?? "");
    setText(this.submit, line ? says.CHECK() : says.PICK());
    this.showOffers();
  }

  showOffers() {
    const { practice, round } = this;
    const { model, hand, phase } = round;
    const sized = phase === "picking" ? (hand?.slot?.[0] ?? "") : "";
    this.listed = phase === "number" ? [] : matchingOffers(this.box.value, round.offers, sized, model);
    const { home } = round;
    const rows = this.listed.map((offer, at) => {
      const { title } = round.viewIn(offer.space);
      const where =
        offer.space && offer.space !== home && title.length
          ? [html("small", {}, ...rich(title, model.values))]
          : [];
      const attributes = {
        id: `offer-${at}`,
        role: "option",
        class: offer.kind,
        title: plain(offer.name, model.values),
      };
      const row = html("div", attributes, ...rich(offer.name, model.values), ...where);
      row.addEventListener("click", () => practice.act(() => round.pick(offer)));
      row.addEventListener("pointerenter", () => practice.light(offer));
      row.addEventListener("pointerleave", () => practice.light(undefined));
      return row;
    });
    this.list.replaceChildren(...rows);
    this.list.scrollTo(0, 0);
    this.activate(this.box.value || rows.length === 1 ? 0 : -1);
  }

  /** @param {number} place */
  activate(place) {
    this.active = place;
    for (const [at, row] of [...this.list.children].entries())
      assign(row, { "aria-selected": String(at === place) });
    const row = this.list.children[place];
    assign(this.box, { "aria-activedescendant": row?.id });
    row?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  showGoals() {
    const { progress, step, current } = this.round;
    const open = progress.open(step);
    for (const { at, button } of this.goals) {
      const { done } = progress.efforts[at];
      assign(button, {
        class: done || (open.includes(at) ? "open" : "waiting"),
        title: done ? null : open.includes(at) ? null : says.WAITS(),
        "aria-current": at === current ? "true" : null,
        "aria-disabled": String(!open.includes(at)),
        tabindex: open.includes(at) ? 0 : -1,
      });
    }
    setText(
      this.count,
      says.DONE_OF({ done: this.goals.length - progress.left(step).length, total: this.goals.length }),
    );
  }

  /** What the step has shown, once it is made. */
  closing() {
    const { model, step } = this.round;
    const { claims, steps } = model.scene;
    const isStuck = model.failures.some((failure) => failure.step <= step);
    const words = isStuck ? says.STEP_STUCK() : this.goals.length ? says.STEP_DONE() : says.STEP_GIVEN();
    setText(this.onward, step < steps.length ? says.NEXT() : says.TO_SUMMARY());
    const found = claims.filter((claim) => claim.step === step).map((claim) => claimRow(claim, model));
    return [html("p", {}, words), this.onward, html("ul", { class: "claims" }, ...found)];
  }

  /** Scrolls as little as will show the question, and then the reply or the hints. */
  reveal() {
    // On a phone the header goes first, and all at once, so that the figure then stands still.
    const [aim] = this.parts;
    if (aim.getBoundingClientRect().top > innerHeight / 2) aim.scrollIntoView({ block: "start" });
    const answer = this.round.phase === "done" ? this.onward : this.reply;
    for (const part of [this.work, answer, this.hints]) part?.scrollIntoView({ block: "nearest" });
  }

  /** The control that the student wants next. */
  get nextControl() {
    const { phase } = this.round;
    return phase === "done" ? this.onward : phase === "idle" ? this.tools[0].button : this.box;
  }
}
