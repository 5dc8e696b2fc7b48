// Starts a lesson in the page.

import { listenToButtons } from "./buttons.js";
import { byId } from "./dom.js";
import { keepFitted } from "./fitting.js";
import { listenToGestures } from "./gestures.js";
import { listenToKeys } from "./keys.js";
import { Lesson } from "./lesson.js";
import { listenToNames } from "./names.js";
import { learnNotation } from "./notation.js";
import { learnPhrases } from "./phrases.js";
import { writeRecord } from "./sharing.js";

/**
 * @param {LessonData} data
 * @param {typeof Lesson} Kind
 */
export function start(data, Kind = Lesson) {
  learnPhrases(data.phrases);
  learnNotation(data.notation);
  const element = /** @type {SVGSVGElement} */ (document.querySelector("#figure"));
  const lesson = new Kind(data, element);
  const presets = /** @type {HTMLSelectElement} */ (byId("preset"));
  presets.addEventListener("change", () => lesson.open(presets.selectedIndex));
  byId("copy-link").hidden = location.protocol === "about:";
  byId("about").toggleAttribute("open", innerWidth > 760);
  byId("version").textContent = `geomkit ${data.version}`;

  listenToButtons(lesson);
  listenToKeys(lesson);
  listenToGestures(element, lesson);
  listenToNames(lesson);
  keepFitted(lesson);
  // By the time of the event, the lesson may have written its own address over the new one.
  addEventListener("hashchange", (event) => lesson.readAddress(event.newURL));
  const writeForPrint = () =>
    lesson.practice.isOn ? lesson.practice.writeForPrint() : writeRecord(lesson.model, lesson.data);
  addEventListener("beforeprint", writeForPrint);
  matchMedia("print").addEventListener("change", (event) => event.matches && writeForPrint());
  byId("points").addEventListener("toggle", () => lesson.inputs.show());
  new ResizeObserver(() => {
    lesson.resize();
    lesson.drawFigure();
  }).observe(byId("stage"));
  lesson.begin(Infinity);
  if (location.hash) lesson.readAddress(location.href);
  return lesson;
}

/** @returns {Promise<LessonData>} What the file holds: JSON, which may be deflated and in base 64. */
export async function storedData() {
  const stored = JSON.parse(byId("data").textContent ?? "");
  if (typeof stored !== "string") return stored;
  const letters = atob(stored);
  const bytes = new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}
