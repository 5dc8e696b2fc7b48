// The page's connection to Python.

import { BuildStatus } from "./live-status.js";

/** @typedef {{preset: string | null, values: Map<string, string>}} Wishes What the reader has chosen. */

/** @type {(address: string) => Wishes} */
export function wishesIn(address) {
  const fields = new URLSearchParams(new URL(address).hash.slice(1));
  const settings = [...fields].filter(([field]) => field.startsWith("set."));
  return {
    preset: fields.get("preset"),
    values: new Map(settings.map(([field, text]) => [field.slice("set.".length), text])),
  };
}

export class PythonLine {
  /**
   * @param {Wishes} wishes
   * @param {(answer: Answer) => void} receive
   */
  constructor(wishes, receive) {
    this.wishes = wishes;
    this.status = new BuildStatus();
    this.serial = 0;
    this.asked = "";
    this.timer = 0;
    this.socket = new WebSocket(`ws://${location.host}${location.pathname}socket`);
    this.socket.addEventListener("open", () => this.ask());
    this.socket.addEventListener("close", () => this.status.end());
    this.socket.addEventListener("message", ({ data }) => {
      const message = JSON.parse(data);
      if (message.limit) this.status.end(message.limit);
      else if (message.busy) this.status.setBusy(true);
      else {
        this.status.setBusy(false);
        receive(message);
      }
    });
  }

  get wanted() {
    return { preset: this.wishes.preset, values: Object.fromEntries([...this.wishes.values].sort()) };
  }

  /**
   * Whether it answers what the reader wants now.
   * @param {Answer} answer
   */
  isCurrent(answer) {
    return answer.serial === this.serial && this.asked === JSON.stringify(this.wanted);
  }

  /** @param {Answer} answer One for values that the reader has left, and may come back to. */
  missed(answer) {
    if (answer.serial === this.serial) this.asked = "";
  }

  /** @param {string} preset The one that Python built, when none was named or the one named is gone. */
  settleOn(preset) {
    this.wishes.preset = preset;
    this.asked = JSON.stringify(this.wanted);
  }

  /** @param {number} delay In milliseconds. A later call takes its place. */
  askAfter(delay) {
    clearTimeout(this.timer);
    if (delay) this.timer = setTimeout(() => this.ask(), delay);
    else this.ask();
  }

  ask() {
    const wanted = JSON.stringify(this.wanted);
    if (wanted === this.asked || this.socket.readyState !== WebSocket.OPEN) return;
    this.asked = wanted;
    this.socket.send(JSON.stringify({ serial: ++this.serial, ...this.wanted }));
  }
}
