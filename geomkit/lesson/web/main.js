// Starts the lesson, and wires the buttons and keys to it.

import { command } from "./command.js";
import { assign, byId, html } from "./dom.js";
import { listenToGestures } from "./gestures.js";
import { Lesson } from "./lesson.js";
import { learnNotation, shownName } from "./notation.js";
import { learnPhrases, says } from "./phrases.js";
import { saveSvg, writeRecord } from "./sharing.js";

const ZOOM_STEP = 1.4;
const PAN_STEP = 60; // px

/** @param {LessonData} data */
function start(data) {
  learnPhrases(data.phrases);
  learnNotation(data.notation);
  const element = /** @type {SVGSVGElement} */ (document.querySelector("#figure"));
  const lesson = new Lesson(data, element);
  const presets = /** @type {HTMLSelectElement} */ (byId("preset"));
  // A scene's name stands in links, so it is translated only here.
  const shown = new Map([
    ["default", says.DEFAULT_VALUES()],
    ["as given", says.GIVEN_VALUES()],
  ]);
  presets.append(...data.scenes.map(({ name }) => html("option", {}, shown.get(name) ?? shownName(name))));
  presets.addEventListener("change", () => lesson.open(presets.selectedIndex));
  byId("presets").hidden = data.scenes.length < 2;
  byId("copy-link").hidden = location.protocol === "about:";
  byId("about").toggleAttribute("open", innerWidth > 760);
  byId("version").textContent = `geomkit ${data.version}`;

  listenToButtons(lesson);
  listenToKeys(lesson);
  listenToGestures(element, lesson);
  // By the time of the event, the lesson may have written its own address over the new one.
  addEventListener("hashchange", (event) => lesson.readAddress(event.newURL));
  addEventListener("beforeprint", () => writeRecord(lesson.model, data));
  matchMedia("print").addEventListener("change", (event) => event.matches && writeRecord(lesson.model, data));
  byId("points").addEventListener("toggle", () => lesson.inputs.show());
  new ResizeObserver(() => {
    lesson.resize();
    lesson.drawFigure();
  }).observe(byId("stage"));
  lesson.begin(Infinity);
  if (location.hash) lesson.readAddress(location.href);
}

/** @param {Lesson} lesson */
function listenToButtons(lesson) {
  const actions = {
    back: () => lesson.go(lesson.stage.step - 1, false),
    next: () => lesson.next(),
    play: () => lesson.togglePlay(),
    "zoom-in": () => lesson.zoom(ZOOM_STEP),
    "zoom-out": () => lesson.zoom(1 / ZOOM_STEP),
    fit: () => lesson.fit(),
    reset: () => lesson.change([...lesson.model.typed.keys()].map((at) => [at, null])),
    save: () => saveSvg(lesson.stage),
    "copy-command": () => copy(command(lesson.model)),
    "copy-link": () => copy(lesson.link),
    print: () => print(),
    present: togglePresenting,
    help: showHelp,
    "close-notice": () => lesson.notify([]),
    "tab-inputs": () => showTab("inputs"),
    "tab-steps": () => showTab("steps"),
    "more-results": () => {
      const button = byId("more-results");
      assign(button, { "aria-expanded": String(button.ariaExpanded !== "true") });
    },
    "show-moves": () => {
      showTab("steps");
      byId("moves").parentElement?.scrollIntoView({ block: "nearest" });
    },
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || setPresenting(false));
}

/** @param {Lesson} lesson */
function listenToKeys(lesson) {
  const back = () => lesson.go(lesson.stage.step - 1, false);
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => lesson.next(),
    PageDown: () => lesson.next(),
    ArrowLeft: back,
    PageUp: back,
    Home: () => lesson.go(1, false),
    End: () => lesson.go(Infinity, false),
    " ": () => lesson.togglePlay(),
    "+": () => lesson.zoom(ZOOM_STEP),
    "=": () => lesson.zoom(ZOOM_STEP),
    "-": () => lesson.zoom(1 / ZOOM_STEP),
    0: () => lesson.fit(),
    ShiftArrowLeft: () => lesson.pan([-PAN_STEP, 0]),
    ShiftArrowRight: () => lesson.pan([PAN_STEP, 0]),
    ShiftArrowUp: () => lesson.pan([0, PAN_STEP]),
    ShiftArrowDown: () => lesson.pan([0, -PAN_STEP]),
    ".": () => lesson.pointAtNext(1),
    ",": () => lesson.pointAtNext(-1),
    Escape: () => lesson.point(-1),
    f: togglePresenting,
    "?": showHelp,
  };
  addEventListener("keydown", (event) => {
    const target = /** @type {Element} */ (event.target);
    const action = (event.shiftKey && keys[`Shift${event.key}`]) || keys[event.key];
    // A presenter's remote sends Page Up and Page Down, and must turn the steps wherever the focus is.
    const typing = target.closest("input, select") && !event.key.startsWith("Page");
    const pressing = event.key === " " && target.closest("button, summary");
    if (!action || typing || pressing || target.closest("dialog")) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/** @param {"inputs" | "steps"} tab */
function showTab(tab) {
  document.body.dataset.tab = tab;
  for (const name of ["inputs", "steps"])
    assign(byId(`tab-${name}`), { "aria-pressed": String(name === tab) });
}

function showHelp() {
  /** @type {HTMLDialogElement} */ (byId("keys")).showModal();
}

/** @param {boolean} on */
function setPresenting(on) {
  document.body.classList.toggle("presenting", on);
  assign(byId("present"), { "aria-pressed": String(on) });
}

function togglePresenting() {
  const on = !document.body.classList.contains("presenting");
  setPresenting(on);
  if (on) byId("play").focus();
  if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/**
 * Shows the text as well, since a browser may keep a page on disk from the clipboard.
 * @param {string} text
 */
async function copy(text) {
  const field = /** @type {HTMLTextAreaElement} */ (byId("copied-text"));
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  byId("copied-title").textContent = copied ? says.COPIED() : says.COPY_THIS();
  field.value = text;
  /** @type {HTMLDialogElement} */ (byId("copied")).showModal();
  field.select();
}

/**
 * @param {string} packed JSON, deflated and in base 64.
 * @returns {Promise<LessonData>}
 */
function unpacked(packed) {
  const letters = atob(packed);
  const bytes = new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

const stored = JSON.parse(byId("data").textContent ?? "");
start(typeof stored === "string" ? await unpacked(stored) : stored);
