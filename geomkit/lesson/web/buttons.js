// What each button of the page's frame does.

import { command } from "./command.js";
import { assign, byId } from "./dom.js";
import { says } from "./phrases.js";
import { saveSvg } from "./sharing.js";

/** @typedef {import("./lesson.js").Lesson} Lesson */

export const ZOOM_STEP = 1.4;

/** @param {Lesson} lesson */
export function listenToButtons(lesson) {
  const actions = {
    back: () => lesson.back(),
    "by-move": () => lesson.toggleByMove(),
    practise: () => lesson.practice.toggle(),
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

/** @param {"inputs" | "steps"} tab */
function showTab(tab) {
  document.body.dataset.tab = tab;
  for (const name of ["inputs", "steps"])
    assign(byId(`tab-${name}`), { "aria-pressed": String(name === tab) });
}

export function showHelp() {
  /** @type {HTMLDialogElement} */ (byId("keys")).showModal();
}

/** @param {boolean} on */
function setPresenting(on) {
  document.body.classList.toggle("presenting", on);
  assign(byId("present"), { "aria-pressed": String(on) });
}

export function togglePresenting() {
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
