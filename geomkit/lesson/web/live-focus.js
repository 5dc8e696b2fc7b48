// A scene may arrive at any moment, and must not disturb a reader who is typing.

import { byId } from "./dom.js";

const typing = { field: /** @type {EventTarget | null} */ (null), isRedrawing: false };

addEventListener("input", (event) => {
  typing.field = event instanceof InputEvent && event.inputType ? event.target : null;
});
addEventListener(
  "change",
  (event) => {
    // A browser takes the removal of a box for the end of the typing in it.
    if (typing.isRedrawing) event.stopPropagation();
    else typing.field = null;
  },
  true,
);

/**
 * The focus stays with its input, and so does whatever the reader has begun to type there.
 * @param {() => void} redraw
 */
export function keepingFocus(redraw) {
  const before = document.activeElement;
  const draft = before instanceof HTMLInputElement && before === typing.field ? before.value : null;
  typing.isRedrawing = true;
  try {
    redraw();
  } finally {
    typing.isRedrawing = false;
  }
  if (!(before instanceof HTMLInputElement)) return;
  const fields = [...byId("inputs").querySelectorAll("input")];
  const after = fields.find(({ name, type }) => name === before.name && type === before.type);
  if (after && after !== before) after.focus({ preventScroll: true });
  if (!after || draft === null || after.value === draft) return;
  // As if typed: a value that is merely assigned wouldn't be sent by Enter.
  after.select();
  document.execCommand("insertText", false, draft);
}
