// What each key does.

import { showHelp, togglePresenting, ZOOM_STEP } from "./buttons.js";

/** @typedef {import("./lesson.js").Lesson} Lesson */

const PAN_STEP = 60; // px
const MOVE_KEYS = ["ArrowUp", "ArrowDown", "m"];

/** @param {Lesson} lesson */
export function listenToKeys(lesson) {
  const back = () => lesson.back();
  /** @param {() => void} turn */
  const byMove = (turn) => () => (lesson.byMove ? turn() : lesson.goToMove(1));
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => lesson.next(),
    PageDown: () => lesson.next(),
    ArrowLeft: back,
    PageUp: back,
    ArrowDown: byMove(() => lesson.next()),
    ArrowUp: byMove(back),
    m: () => lesson.toggleByMove(),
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
    if (event.defaultPrevented || (lesson.practice.isOn && MOVE_KEYS.includes(event.key) && !event.shiftKey))
      return;
    const action = (event.shiftKey && keys[`Shift${event.key}`]) || keys[event.key];
    // A presenter's remote sends Page Up and Page Down, and must turn the steps wherever the focus is.
    const typing = target.closest("input, select") && !event.key.startsWith("Page");
    const pressing = event.key === " " && target.closest("button, summary");
    const scrolling = /^Arrow(Up|Down)$/.test(event.key) && !event.shiftKey && target.matches("section");
    if (!action || scrolling || typing || pressing || target.closest("dialog")) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
