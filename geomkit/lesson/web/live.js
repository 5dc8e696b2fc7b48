// The script of the page that `geomkit view` serves.

import { LiveLesson } from "./live-lesson.js";
import { PythonLine, wishesIn } from "./live-line.js";
import { start, storedData } from "./page.js";
import { learnPhrases } from "./phrases.js";

const servedPhrases = (await storedData()).phrases;
learnPhrases(servedPhrases);
document.body.classList.add("unbuilt");

/** @type {LiveLesson | null} */
let servedLesson = null;
const pythonLine = new PythonLine(wishesIn(location.href), (answer) => {
  if (servedLesson) servedLesson.receive(answer);
  else if (answer.data) {
    document.body.classList.remove("unbuilt");
    const data = { ...answer.data, phrases: servedPhrases };
    LiveLesson.opening = { line: pythonLine, answer };
    servedLesson = /** @type {LiveLesson} */ (start(data, LiveLesson));
    servedLesson.receive(answer);
  } else pythonLine.status.tell(answer);
});
// A page that comes back from the browser's history has lost its connection.
addEventListener("pageshow", (event) => event.persisted && location.reload());
