// Shares the window out by what this lesson has to say, so that nothing is cut off and the figure stands still.

import { claimRow, tally } from "./claims.js";
import { byId, html } from "./dom.js";
import { foldViews } from "./headings.js";
import { says } from "./phrases.js";
import { reasons, warnings } from "./steps.js";
import { rich } from "./text.js";

/**
 * @typedef {import("./lesson.js").Lesson} Lesson
 * @typedef {{split: number, thrift: number}} Setting The columns' ratio, and how many SAVINGS it makes.
 */

/** For a wordy step, in turn: smaller type, its note beside its calculation, and a single column. */
const SAVINGS = ["dense", "spilled", "run-on"];
/** @type {Setting[]} The usual one first. */
const CAPTION_SETTINGS = [
  ...[0, 1, 2].flatMap((thrift) => [1.3, 0.9, 2, 0.6, 3.2].map((split) => ({ split, thrift }))),
  { split: 1, thrift: 3 },
];
const ROOMY_CAPTION = 0.23; // of the window's height. A step that needs more makes savings
const MOST_MEASURED = 40; // steps, the wordiest
const FEW_SLIDERS = 3; // stay in sight, where the method names no key inputs

/** @param {Lesson} lesson */
export function keepFitted(lesson) {
  /** @type {unknown[]} What the page was last measured for. */
  let measured = [];
  /** @type {Map<number, Setting>} */
  let settings = new Map();
  const refit = () => {
    const { dataset, classList } = document.body;
    const modes = ["by-move", "presenting", "practising"].map((mode) => classList.contains(mode));
    const now = [lesson.model.base, innerWidth, innerHeight, dataset.tab, ...modes];
    if (now.some((part, at) => part !== measured[at])) {
      measured = now;
      fitHeader();
      foldViews();
      fitSliders();
      settings = fitCaption(lesson);
    }
    const { model, stage } = lesson;
    const caption = byId("caption");
    const formulas = formulasAt(model.scene, stage.step);
    classify(caption, model.scene, stage.step);
    setCaption(caption, settings.get(stage.step) ?? CAPTION_SETTINGS[0]);
    byId("formulas").replaceChildren(...rich(formulas, model.values));
    byId("formulas").hidden = !caption.matches(".spilled.calculated");
  };
  addEventListener("resize", refit);
  const observer = new MutationObserver(refit);
  observer.observe(document.body, { attributeFilter: ["class", "data-tab"] });
  observer.observe(byId("sentence"), { childList: true });
  holdSliders();
}

/** On a phone the words over the sliders change with them, and mustn't move one from under the finger. */
function holdSliders() {
  /** @param {Event} event */
  const top = ({ target }) => /** @type {Element} */ (target).getBoundingClientRect().top;
  /** @type {number | null} */
  let before = null;
  /** @param {Event} event */
  const note = (event) => {
    before = scrollY ? top(event) : null;
  };
  for (const type of ["input", "change"]) {
    byId("controls").addEventListener(type, note, { capture: true });
    byId("controls").addEventListener(type, (event) => before !== null && scrollBy(0, top(event) - before));
  }
}

/** The buttons give up their words before the title takes a second line. */
function fitHeader() {
  const title = byId("title");
  title.parentElement?.classList.remove("tight");
  const isBroken = title.clientHeight > 1.8 * parseFloat(getComputedStyle(title).fontSize);
  title.parentElement?.classList.toggle("tight", isBroken);
}

/** Tells the style how tall the first sliders are, which the calculation mustn't push out of sight. */
function fitSliders() {
  const panel = byId("settings");
  const controls = [...panel.querySelectorAll(".control")];
  const count = panel.querySelectorAll(".leading").length || FEW_SLIDERS;
  const top = panel.getBoundingClientRect().top - panel.scrollTop;
  const lasts = { first: controls[0], leading: controls.slice(0, count).at(-1), all: controls.at(-1) };
  const depths = Object.values(lasts).map(
    (last) => (last ?? panel.children[0]).getBoundingClientRect().bottom - top,
  );
  for (const [at, name] of Object.keys(lasts).entries())
    panel.style.setProperty(`--${name}-sliders`, `${Math.ceil(depths[at])}px`);
}

/**
 * Gives the caption the least height that holds every step, and finds how each is then set.
 * @param {Lesson} lesson
 */
function fitCaption({ model }) {
  const caption = byId("caption");
  if (getComputedStyle(caption).display !== "grid") return new Map();
  const steps = Array.from({ length: model.scene.steps.length + 1 }, (_, at) => at + 1);
  const trials = steps
    .map((step) => ({ step, element: trialCaption(model, step) }))
    .sort((a, b) => (b.element.textContent ?? "").length - (a.element.textContent ?? "").length)
    .slice(0, MOST_MEASURED);
  const width = `width: ${caption.offsetWidth}px`;
  const bench = html("div", { class: "trials", style: width }, ...trials.map(({ element }) => element));
  caption.after(bench);
  const bySetting = CAPTION_SETTINGS.map((setting) => {
    for (const { element } of trials) setCaption(element, setting);
    return trials.map(({ element }) => element.getBoundingClientRect().height);
  });
  bench.remove();
  const heights = trials.map((_, at) => bySetting.map((found) => found[at]));
  const needs = heights.map((found) => {
    /** @param {number} thrift */
    const least = (thrift) => Math.min(...found.filter((_, at) => CAPTION_SETTINGS[at].thrift <= thrift));
    return [0, 1, 2].map(least).find((need) => need <= ROOMY_CAPTION * innerHeight) ?? least(3);
  });
  const height = Math.ceil(Math.max(...needs));
  caption.style.setProperty("--words", `${height}px`);
  return new Map(
    trials.map(({ step }, at) => [step, CAPTION_SETTINGS[heights[at].findIndex((found) => found <= height)]]),
  );
}

/** @type {(caption: HTMLElement, setting: Setting) => void} */
function setCaption(caption, { split, thrift }) {
  caption.style.setProperty("--split", `${split}fr`);
  for (const [at, saving] of SAVINGS.entries()) caption.classList.toggle(saving, at < thrift);
}

/** @type {(caption: HTMLElement, scene: Course, place: number) => void} */
function classify(caption, scene, place) {
  caption.classList.toggle("closing", place > scene.steps.length);
  caption.classList.toggle("calculated", formulasAt(scene, place).length > 0);
}

/**
 * A step's note, if it has a calculation for that to stand beside.
 * @type {(scene: Course, place: number) => Rich}
 */
function formulasAt({ steps, lines }, place) {
  return lines.some((line) => line.step === place) ? steps[place - 1].note : [];
}

/**
 * A copy of the caption with the most that it says at a step.
 * @param {import("./model.js").Model} model
 * @param {number} place Past the last step for the finished figure.
 */
function trialCaption(model, place) {
  const { scene, values } = model;
  const step = scene.steps.at(place - 1);
  const copy = /** @type {HTMLElement} */ (byId("caption").cloneNode(true));
  copy.removeAttribute("style");
  classify(copy, scene, place);
  /** @type {(id: string, parts: (Node | string)[]) => void} */
  const fill = (id, parts) => {
    const element = /** @type {HTMLElement} */ (copy.querySelector(`#${id}`));
    element.replaceChildren(...parts);
    element.hidden = !parts.length;
  };
  /** @type {(parts: Rich) => HTMLElement} */
  const paragraph = (parts) => html("p", {}, ...rich(parts, values));
  const remarks = scene.views
    .flatMap((view) => view.remarks)
    .filter(({ shown: [first, last, onPlate] }) => (step ? first <= place && place <= last : onPlate))
    .map((remark) => paragraph(model.remarkWords(remark)));
  const notes = new Map([paragraph(step?.note ?? []), ...remarks].map((note) => [note.textContent, note]));
  const claims = scene.claims.filter((claim) => claim.step === (step ? place : 0));
  const count = step?.moves.length ?? 0;
  const moves = document.body.classList.contains("by-move") ? (step?.moves ?? []) : [];

  fill("position", [
    step ? says.STEP_OF({ number: step.number, total: scene.steps.length }) : says.FINISHED(),
  ]);
  fill("sentence", rich(step?.caption ?? [says.INVITATION()], values));
  // The moves lie on one another, so the longest counts.
  const lead = html("b", {}, says.MOVE_OF({ number: count, total: count }));
  fill(
    "move",
    moves.map(({ words }) => html("span", {}, lead.cloneNode(true), ...rich(words, values))),
  );
  fill("reasons", reasons(step, model));
  fill("warnings", warnings(model));
  fill("show-moves", count ? [says.SHOW_MOVES({ count })] : []);
  fill("claims", [...(step ? [] : tally(model)), ...claims.map((claim) => claimRow(claim, model))]);
  fill("notes", [...notes.values()]);
  const about = /** @type {HTMLElement} */ (copy.querySelector("#about"));
  about.hidden = !!step || !scene.caption.length;
  return copy;
}
