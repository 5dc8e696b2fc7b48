// The lesson with Python behind it: it asks for the reader's values, and takes each new scene in its stride.

import { assign, byId, html } from "./dom.js";
import { Lesson } from "./lesson.js";
import { keepingFocus } from "./live-focus.js";
import { steadyFrames } from "./live-frames.js";
import { wishesIn } from "./live-line.js";
import { LiveModel } from "./live-model.js";
import { SettingPanel } from "./live-settings.js";
import { Model } from "./model.js";
import { learnNotation } from "./notation.js";
import { says } from "./phrases.js";
import { plain } from "./text.js";

const SLIDER_REST = 200; // ms without a move, after which a slider is at rest

export class LiveLesson extends Lesson {
  /** @type {{line: import("./live-line.js").PythonLine, answer: Answer}} What the next one starts from. */
  static opening;

  /**
   * @param {LessonData} data
   * @param {SVGSVGElement} element
   */
  constructor(data, element) {
    super(data, element);
    const { line, answer } = LiveLesson.opening;
    this.line = line;
    this.edition = answer.edition;
    this.presets = answer.presets;
    this.settings = new SettingPanel((name, text) => this.changeSetting(name, text));
    /** @type {Answer | null} One that would take away what the reader is holding. */
    this.deferred = null;
    /** @type {string | null} An address whose step must wait for its scene. */
    this.awaited = null;
    /** @type {Element | null} The slider or the figure, while it is being dragged. */
    this.inHand = null;
    line.settleOn(data.scenes[0].name);
    this.live = new LiveModel(data.scenes[0], answer.built, line.wishes);
    this.model = this.live;
    this.showScene(false);

    byId("reset").addEventListener("click", () => {
      line.wishes.values.clear();
      this.change([]);
    });
    addEventListener("pointerdown", ({ target, button }) => {
      this.inHand =
        button === 0 && target instanceof Element ? target.closest("[type=range], #figure") : null;
    });
    for (const type of ["pointerup", "pointercancel", "blur"]) addEventListener(type, () => this.letGo());
  }

  letGo() {
    if (this.inHand) this.line.askAfter(0); // what is let go of is at rest
    this.inHand = null;
    setTimeout(() => this.deferred && this.receive(this.deferred)); // once the gesture has ended
  }

  /** @param {Answer} answer */
  receive(answer) {
    const { live, line } = this;
    const { data, built, edition } = answer;
    const isCurrent = line.isCurrent(answer);
    const isEdited = edition !== this.edition;
    this.deferred = null;
    if (!isCurrent) line.missed(answer);
    // While only Python can follow a slider, each of its answers is better than none.
    if (!isCurrent && !live.waits && !isEdited) return;
    if (isCurrent && !isEdited && this.takeBack(answer)) return;
    if (data && (isEdited || !live.has(data.scenes[0], built))) {
      const [scene] = data.scenes;
      const keepsSliders = controlsOf(scene) === controlsOf(live.base);
      if (this.inHand && !(keepsSliders && (live.waits || this.inHand !== this.element))) {
        this.deferred = answer;
        return;
      }
      const before = this.stage;
      const isNew = isEdited || live.base.name !== scene.name || (live.waits && !this.inHand);
      if (isEdited) this.notify([]);
      const place = isEdited ? sameStep(before.scene.steps, scene.steps, before.step) : before.step;
      this.edition = edition;
      this.presets = answer.presets;
      Object.assign(this.data, data);
      learnNotation(data.notation);
      if (isCurrent) line.settleOn(scene.name);
      keepingFocus(() => {
        live.take(scene, built);
        this.showScene(keepsSliders);
      });
      if (place !== before.step) this.go(place, false, before.move);
      steadyFrames(before, this.stage, isNew);
    }
    if (isCurrent && data && this.awaited) this.readAddress(this.awaited, true);
    this.report(answer, isCurrent);
  }

  /**
   * A setting that Python refuses goes back to its last good value, as a slider's box does.
   * @param {Answer} answer
   */
  takeBack({ leftOut = [] }) {
    const { live, line, settings } = this;
    const refused = leftOut.find(({ name }) => settings.named(name) && live.built.has(name));
    if (!refused || this.awaited) return false;
    line.wishes.values.set(refused.name, live.built.get(refused.name));
    this.change([]);
    settings.named(refused.name)?.complain(refused.reason);
    return true;
  }

  /** @param {boolean} keepsSliders */
  showScene(keepsSliders) {
    const { base } = this.live;
    this.data.scenes = this.presets.map((name) => (name === base.name ? base : { ...base, name }));
    this.settings.list(base.settings);
    this.inputs.scratch = new Model(base);
    this.restage(keepsSliders);
    if (base.settings.length) document.body.classList.remove("inert");
    document.title = plain(base.title, this.live.values);
  }

  /**
   * Tells what went wrong, and gives up the values that Python has refused.
   * @param {Answer} answer
   * @param {boolean} isCurrent
   */
  report(answer, isCurrent) {
    const { live, line } = this;
    const refused = isCurrent ? (answer.leftOut ?? []) : [];
    const told = [...byId("notice-text").children];
    for (const { name, value } of refused)
      if (line.wishes.values.get(name) === value) line.wishes.values.delete(name);
    if (refused.length) this.change([]);
    const unplaced = [];
    for (const { name, value, reason } of refused) {
      const control = this.settings.named(name);
      if (control) control.complain(reason);
      else unplaced.push(html("p", {}, says.LEFT_OUT({ name, value, reason })));
    }
    if (unplaced.length) {
      byId("notice").hidden = false;
      byId("notice-text").replaceChildren(
        html("b", {}, says.VALUES_LEFT_OUT()),
        ...unplaced,
        ...told.slice(1),
      );
    }
    // Where floats find the construction impossible, the page has said so already, and better.
    const isToldAlready = answer.blamesValues && (!isCurrent || (!live.waits && live.failures.length > 0));
    line.status.tell(isToldAlready ? null : answer);
    live.isRefused = isCurrent && (!!answer.blamesValues || (!answer.data && live.waits));
    keepingFocus(() => this.showValues());
  }

  /** @type {Lesson["change"]} */
  change(changes) {
    const { live, line } = this;
    const problem = super.change(changes);
    this.awaited = null;
    this.settings.clearComplaints();
    if (live.isRefused && JSON.stringify(line.wanted) !== line.asked) {
      live.isRefused = false;
      if (line.status.blamesValues) line.status.tell(null);
      this.showValues();
    }
    line.askAfter(live.waits ? 0 : SLIDER_REST);
    return problem;
  }

  /** @type {(name: string, text: string | null) => void} */
  changeSetting(name, text) {
    if (text === null) this.line.wishes.values.delete(name);
    else this.line.wishes.values.set(name, text);
    this.change([]);
  }

  /** @param {number} index */
  open(index) {
    this.line.wishes.preset = this.presets[index];
    this.line.wishes.values.clear();
    this.change([]);
  }

  /**
   * Python first builds the address's preset and values. The rest is then read as in any lesson.
   * @param {string} address
   */
  readAddress(address, isBuilt = false) {
    const { line, live } = this;
    const { preset, values } = wishesIn(address);
    this.awaited = null;
    if (!isBuilt) {
      const wanted = preset !== null && this.presets.includes(preset) ? preset : this.presets[0];
      Object.assign(line.wishes, { preset: wanted, values });
      this.change([]);
      if (live.waits) {
        this.awaited = address;
        return;
      }
    }
    const url = new URL(address);
    const fields = new URLSearchParams(url.hash.slice(1));
    for (const name of live.others.keys()) fields.delete(`set.${name}`);
    url.hash = String(fields);
    super.readAddress(url.href);
  }

  get link() {
    const url = new URL(super.link);
    const fields = new URLSearchParams(url.hash.slice(1));
    for (const [name, text] of this.live.others) fields.set(`set.${name}`, text);
    return `${url.href.split("#")[0]}#${fields}`;
  }

  showValues() {
    super.showValues();
    const { wishes, waits } = this.live;
    this.settings.show(wishes.values);
    assign(byId("reset"), { "aria-disabled": String(!wishes.values.size) });
    document.body.classList.toggle("behind", waits);
  }
}

/**
 * Where a step has gone, now that others may have been added or removed before it. Places count from 1.
 * @type {(before: Step[], after: Step[], place: number) => number}
 */
function sameStep(before, after, place) {
  const [old, now] = [before, after].map((steps) =>
    steps.map(({ caption }) => plain(caption, new Float64Array())),
  );
  const caption = old[place - 1];
  return now[place - 1] === caption ? place : now.indexOf(caption) + 1 || place;
}

/**
 * All that the sliders are made from. A free point's sliders follow the view, but needn't while they are in use.
 * @param {Scene} scene
 */
function controlsOf({ name: preset, inputs }) {
  const controls = inputs.map(({ start, ref, follows, remote, slider, ...rest }) => [
    rest,
    /\.[xy]$/.test(rest.name) ? null : slider,
  ]);
  return JSON.stringify([preset, controls]);
}
