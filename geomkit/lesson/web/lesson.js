// The lesson's state, and what each of the reader's actions does to it.

import { fragment, takeValues } from "./address.js";
import { showCard } from "./card.js";
import { assign, byId, clamp, html } from "./dom.js";
import { showHeadings } from "./headings.js";
import { InputPanel } from "./inputs.js";
import { Model } from "./model.js";
import { pathsOfHand } from "./move_by_move.js";
import { says } from "./phrases.js";
import { Practice } from "./practice.js";
import { Stage } from "./stage.js";
import { StepPanel } from "./steps.js";
import { drawTracings } from "./tracings.js";

const READING_TIME = 45; // ms to a character of a step's caption, while playing

/** It tells its listeners of each `point` at another object. */
export class Lesson extends EventTarget {
  /**
   * @param {LessonData} data
   * @param {SVGSVGElement} element
   */
  constructor(data, element) {
    super();
    this.data = data;
    this.element = element;
    this.playing = false;
    this.byMove = false;
    this.timers = { frame: 0, pause: 0, address: 0 };
    this.model = new Model(data.scenes[0]);
    this.stage = new Stage(this.model, data);
    this.inputs = new InputPanel(this.model, (changes) => this.change(changes));
    this.steps = new StepPanel(this);
    this.practice = new Practice(this);
  }

  /**
   * Changes to a preset, or back to the lesson's own values.
   * @param {number} index
   */
  open(index) {
    const step = this.stage.finished ? Infinity : this.stage.step;
    this.inputs.stop();
    this.notify([]);
    this.model = new Model(this.data.scenes[index]);
    this.stage = new Stage(this.model, this.data);
    this.inputs = new InputPanel(this.model, (changes) => this.change(changes));
    this.steps = new StepPanel(this);
    this.begin(step);
  }

  /**
   * After the model has taken another course or scene: shows that at the same step, and with the same zoom.
   * @param {boolean} keepsSliders Whether it has the same inputs. The reader may be holding a slider.
   */
  restage(keepsSliders) {
    const { model, stage: before } = this;
    this.stage = new Stage(model, this.data);
    this.stage.takeOver(before);
    this.steps = new StepPanel(this);
    if (keepsSliders) this.inputs.listOutcomes();
    else {
      this.inputs.stop();
      this.inputs = new InputPanel(model, (changes) => this.change(changes));
    }
    this.begin(this.stage.step);
  }

  /** @param {number} step */
  begin(step) {
    showHeadings(this);
    this.resize();
    this.choose(this.stage.chosen);
    this.go(step, false, this.stage.move);
    this.showValues();
    // The words have now taken their room. If that is what they had before, no observer will tell.
    this.resize();
    this.drawFigure();
  }

  /**
   * Takes the step, preset and values from an address.
   * @param {string} address
   */
  readAddress(address) {
    const fields = new URLSearchParams(new URL(address).hash.slice(1));
    const [preset, step] = [fields.get("preset"), fields.get("step")];
    const names = this.data.scenes.map((scene) => scene.name);
    const wanted = preset === null ? 0 : names.indexOf(preset);
    if (this.model.base !== this.data.scenes[Math.max(wanted, 0)]) this.open(Math.max(wanted, 0));
    const refusals = takeValues(fields, this.model);
    if (wanted < 0)
      refusals.unshift(says.NO_SUCH_PRESET({ preset: String(preset), names: names.join(", ") }));
    this.change([]);
    const place = this.model.scene.steps.findIndex((listed) => String(listed.number) === step);
    if (step !== null && place < 0) refusals.push(says.NO_SUCH_STEP({ number: step }));
    const move = fields.get("move");
    const count = this.model.scene.steps[place]?.moves.length ?? 0;
    if (move !== null && !(/^\d+$/.test(move) && +move <= count))
      refusals.push(says.NO_SUCH_MOVE({ number: move }));
    this.setByMove(move !== null);
    this.practice.setOn(fields.has("practice"));
    this.go(
      place + 1 || (step === null && this.practice.isOn ? this.practice.firstOpenStep() : Infinity),
      false,
      Number.parseInt(move ?? "", 10) || 1,
    );
    this.notify(refusals);
  }

  /** @param {string[]} refusals What a link asked for in vain. */
  notify(refusals) {
    const lines = refusals.map((refusal) => html("p", {}, refusal));
    byId("notice").hidden = !lines.length;
    byId("notice-text").replaceChildren(
      ...(lines.length ? [html("b", {}, says.LINK_REFUSED()), ...lines] : []),
    );
  }

  get link() {
    return location.href.split("#")[0] + fragment(this);
  }

  /** Browsers limit how often the address may change, and an embedded lesson has none of its own. */
  writeAddress() {
    clearTimeout(this.timers.address);
    if (location.protocol === "about:") return;
    this.timers.address = setTimeout(() => history.replaceState(null, "", this.link.replace(/#$/, "")), 200);
  }

  /**
   * Sets inputs, or puts them back for null. Gives the reason if a value is refused.
   * @param {[number, string | null][]} changes
   */
  change(changes) {
    for (const [index, text] of changes) {
      const problem = text === null ? this.model.reset(index) : this.model.set(index, text);
      if (problem) return problem;
    }
    const course = this.model.scene;
    this.model.evaluate();
    this.notify([]);
    if (this.model.scene === course) this.showValues();
    else this.restage(true);
    return "";
  }

  showValues() {
    assign(byId("reset"), { "aria-disabled": String(!this.model.changed) });
    this.inputs.show();
    this.practice.followValues();
    this.drawFigure();
    this.steps.show();
    this.showCard();
    this.writeAddress();
  }

  /** @param {number} step */
  movesIn(step) {
    return this.byMove && !this.practice.isOn ? (this.model.scene.steps[step - 1]?.moves.length ?? 0) : 0;
  }

  /**
   * @param {number} step
   * @param {boolean} animated
   * @param {number} move Of that step, when going move by move.
   * @param {boolean} playing Whether to go on afterwards.
   */
  go(step, animated, move = 1, playing = false) {
    const { stage, timers, model } = this;
    const place = clamp(step, 1, model.scene.steps.length + 1);
    stage.turnTo(place, Math.min(Math.max(move, 1), this.movesIn(place)));
    this.setPlaying(playing && !stage.finished);
    if (this.practice.isOn) this.practice.turn();
    else stage.travel();
    const length = this.animate(this.practice.isOn ? [] : stage.fresh, animated);
    this.steps.turn();
    this.steps.show();
    this.showCard();
    this.writeAddress();
    if (this.playing) {
      const reading = READING_TIME * (byId(stage.move > 1 ? "move" : "sentence").textContent ?? "").length;
      const stuck = model.failures.some((failure) => failure.step <= stage.step);
      const onward = () => (stuck ? this.setPlaying(false) : this.next(true));
      timers.pause = setTimeout(onward, Math.max(length, reading) + 1200);
    }
  }

  /**
   * Draws some objects in, with the view's travel, and gives the time that this takes.
   * @param {number[]} objects
   * @param {boolean} animated
   * @param {number} [longest] That the drawing may take, in milliseconds.
   */
  animate(objects, animated, longest) {
    const { stage, timers } = this;
    cancelAnimationFrame(timers.frame);
    const length = stage.plan(objects, longest);
    const moving = animated && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const started = performance.now();
    const tick = () => {
      const passed = performance.now() - started;
      stage.clock = moving && passed < length ? passed : Infinity;
      if (stage.clock < Infinity) timers.frame = requestAnimationFrame(tick);
      this.drawFigure();
    };
    tick();
    return moving ? length : 0;
  }

  /** From the finished figure, the next step is the first. */
  next(playing = false) {
    const { step, move, finished } = this.stage;
    if (move < this.movesIn(step)) this.go(step, true, move + 1, playing);
    else this.go(finished ? 1 : step + 1, true, 1, playing);
  }

  back() {
    const { step, move } = this.stage;
    if (move > 1 || step === 1) this.go(step, false, move - 1);
    else this.go(step - 1, false, Infinity);
  }

  togglePlay() {
    const { step, move, finished } = this.stage;
    if (this.playing || this.practice.isOn) this.setPlaying(false);
    else this.go(finished ? 1 : step, true, move, true);
  }

  /** @param {boolean} on */
  setByMove(on) {
    this.byMove = on;
    document.body.classList.toggle("by-move", on);
    assign(byId("by-move"), { "aria-pressed": String(on) });
  }

  /** @param {number} move Of the present step, or of the first if the figure is finished. */
  goToMove(move) {
    this.setByMove(true);
    this.go(this.stage.finished ? 1 : this.stage.step, true, move);
  }

  toggleByMove() {
    if (!this.byMove) return this.goToMove(1);
    this.setByMove(false);
    this.go(this.stage.step, false);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.playing = playing;
    clearTimeout(this.timers.pause);
    assign(byId("play"), { "aria-pressed": String(playing) });
  }

  /** @param {number | null} view The one to bring to the front, or null to leave that to the step. */
  choose(view) {
    this.stage.chosen = view;
    for (const chip of byId("views").querySelectorAll("button")) {
      assign(chip, { "aria-pressed": String(chip.dataset.view === view?.toString()) });
    }
    this.drawFigure();
    this.steps.show();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.stage.panes[this.stage.front].camera.zoomBy(factor, null);
    this.drawFigure();
  }

  /** @param {Xy} pixels */
  pan([x, y]) {
    const { camera, projection } = this.stage.panes[this.stage.front];
    camera.pan = [camera.pan[0] + x / projection.scale, camera.pan[1] + y / projection.scale];
    this.drawFigure();
  }

  fit() {
    this.stage.journey = null;
    for (const pane of this.stage.panes) pane.camera.reset();
    this.drawFigure();
  }

  /**
   * Lights up an object and what it was built from.
   * @param {number} object -1 for none.
   * @param {Xy} [pixel] Where the pointer is, so that the card can keep out of its way.
   */
  point(object, pixel) {
    if (pixel) byId("card").classList.toggle("low", pixel[1] < 170 && pixel[0] < 420);
    if (object === this.stage.pointed || this.practice.isOn) return;
    this.stage.pointed = object;
    this.showCard();
    this.drawFigure();
    this.dispatchEvent(new Event("point"));
  }

  /** @param {number[]} objects Those that a name in the words stands for. They glow, and nothing is dimmed. */
  light(objects) {
    this.stage.lit = objects;
    this.drawFigure();
  }

  showCard() {
    showCard(this.stage);
  }

  /** @param {number} way 1 for the next object that is drawn, -1 for the one before. */
  pointAtNext(way) {
    const drawn = this.stage.panes.flatMap((pane) => (pane.rectangle ? pane.drawn : []));
    const objects = drawn.filter((ink) => ink.lines.length).map((ink) => ink.item.object);
    const order = [...new Set(objects)].sort((a, b) => a - b);
    const at = order.indexOf(this.stage.pointed);
    this.point(order.at(at < 0 ? Math.min(way, 0) : (at + way) % order.length) ?? -1);
  }

  resize() {
    const { width, height } = this.element.getBoundingClientRect();
    this.stage.mount(this.element, [Math.max(width, 120), Math.max(height, 120)]);
    const dots = byId("dots");
    dots.classList.toggle(
      "crowded",
      dots.clientWidth < dots.children.length * 2.1 * parseFloat(getComputedStyle(dots).fontSize),
    );
  }

  drawFigure() {
    this.stage.draw();
    drawTracings(this.stage.panes, this.practice.isOn ? this.practice.overlay : pathsOfHand(this.stage));
    assign(byId("fit"), { "aria-disabled": String(!this.stage.panes.some((pane) => pane.camera.moved)) });
  }
}
