// What the page says of Python: that it is at work, that a build has failed, or that it is gone.

import { byId, html } from "./dom.js";
import { says } from "./phrases.js";

const [NOTICEABLE_BUILD, LONG_BUILD] = [300, 5000]; // ms

export class BuildStatus {
  constructor() {
    this.busy = html("p", { id: "busy", role: "status" });
    this.problem = html("div", { id: "build-problem", role: "alert" });
    this.gone = html("p", { id: "server-gone", role: "alert" });
    /** @type {number[]} */
    this.timers = [];
    /** Whether the problem that it shows goes when the values change. */
    this.blamesValues = false;
    byId("stage").append(html("div", { id: "build-status" }, this.gone, this.problem, this.busy));
  }

  /** @param {boolean} isBusy */
  setBusy(isBusy) {
    for (const timer of this.timers) clearTimeout(timer);
    /** @type {(words: string, delay: number) => number} */
    const later = (words, delay) => setTimeout(() => this.busy.replaceChildren(words), delay);
    this.timers = isBusy
      ? [later(says.BUILDING(), NOTICEABLE_BUILD), later(says.STILL_BUILDING(), LONG_BUILD)]
      : [];
    if (!isBusy) this.busy.replaceChildren();
  }

  /**
   * Shows the answer's problem, or takes the last one away.
   * @param {Answer | null} answer
   */
  tell(answer) {
    const status = answer?.ended;
    this.blamesValues = !!answer?.blamesValues;
    const ended =
      status === undefined ? null : { message: says.PROCESS_ENDED({ status }), file: "", line: 0, code: [] };
    const problem = answer?.problem ?? ended;
    if (!problem) return this.problem.replaceChildren();
    const lines = problem.code.map(([line, text]) =>
      html(line === problem.line ? "mark" : "span", { "data-line": line }, `${text}\n`),
    );
    const place = says.PLACE_IN_FILE({ file: problem.file, line: problem.line });
    const hasFigure = !document.body.classList.contains("unbuilt");
    const heading = answer?.blamesValues ? says.VALUES_FAILED() : says.BUILD_FAILED();
    this.problem.replaceChildren(
      html("p", {}, html("b", {}, heading), " ", hasFigure ? says.LAST_GOOD_FIGURE() : ""),
      html("p", { class: "message" }, problem.message),
      ...(problem.file ? [html("p", { class: "place" }, place)] : []),
      ...(lines.length ? [html("pre", {}, ...lines)] : []),
    );
  }

  /** @param {number} [limit] The number of pages that the server allows, if this is one too many. */
  end(limit) {
    this.setBusy(false);
    if (!this.gone.textContent) this.gone.append(limit ? says.TOO_MANY_PAGES({ limit }) : says.SERVER_GONE());
  }
}
