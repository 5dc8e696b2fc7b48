// A scene that Python builds again for the reader's values. In between, the page follows in floats if it can.

import { Model } from "./model.js";
import { says } from "./phrases.js";
import { readNumber } from "./text.js";

export class LiveModel extends Model {
  /**
   * @param {Scene} scene
   * @param {Record<string, string>} built
   * @param {import("./live-line.js").Wishes} wishes
   */
  constructor(scene, built, wishes) {
    super(scene);
    this.wishes = wishes;
    this.built = new Map();
    /** @type {(number | null)[]} The last values that floats could follow. */
    this.followed = [];
    /** Whether the figure stands at earlier values, because only Python can follow these. */
    this.waits = false;
    /** Whether Python has tried these values, and failed. */
    this.isRefused = false;
    this.take(scene, built);
  }

  /**
   * Changes to another scene. The sliders hold this very object, so it can't be replaced.
   * @param {Scene} scene
   * @param {Record<string, string>} built
   */
  take(scene, built) {
    Object.assign(this, new Model(scene));
    // The settings have controls of their own. The printed record still lists them as fixed.
    const settings = new Set(scene.settings.map(({ name }) => name));
    this.base = { ...scene, fixed: scene.fixed.filter(({ name }) => !settings.has(name)) };
    this.built = new Map(Object.entries(built));
    this.followed = this.given;
    this.evaluate();
  }

  /** @type {(scene: Scene, built: Record<string, string>) => boolean} */
  has({ name }, built) {
    return (
      name === this.base.name && JSON.stringify(Object.entries(built)) === JSON.stringify([...this.built])
    );
  }

  get changed() {
    const { preset, values } = this.wishes;
    const names = [...values.keys(), ...this.built.keys()];
    return preset !== this.base.name || names.some((name) => this.differs(name));
  }

  /** @param {string} name */
  differs(name) {
    return this.wishes.values.get(name) !== this.built.get(name);
  }

  /** @param {number} index */
  wishedValue(index) {
    const { name, home } = this.base.inputs[index];
    if (!this.differs(name)) return null;
    return readNumber(this.wishes.values.get(name) ?? "")?.value ?? home.start;
  }

  /** @param {number} index */
  inputValue(index) {
    return this.wishedValue(index) ?? super.inputValue(index);
  }

  /** @param {number} index */
  restingValue(index) {
    const { name, home } = this.base.inputs[index];
    return this.built.has(name) ? home.start : super.restingValue(index);
  }

  /** @type {(index: number, value: number) => boolean} */
  startsAt(index, value) {
    const { follows, start } = this.base.inputs[index].home;
    return !follows && value === start;
  }

  /** @type {(index: number, value: number, typed?: string) => void} */
  move(index, value, typed = String(value)) {
    this.wishes.values.set(this.base.inputs[index].name, typed);
    this.typed.set(index, typed);
  }

  /** @param {number} index */
  reset(index) {
    this.wishes.values.delete(this.base.inputs[index].name);
    this.typed.delete(index);
  }

  evaluate() {
    const { inputs, name: preset } = this.base;
    const { values } = this.wishes;
    const places = new Map(inputs.map(({ name }, at) => [name, at]));
    this.typed = new Map();
    this.others = new Map();
    for (const [name, text] of values) {
      const at = places.get(name);
      if (at === undefined) this.others.set(name, text);
      else this.typed.set(at, text);
    }
    /** @param {string} name */
    const needsPython = (name) => {
      const input = inputs[places.get(name) ?? -1];
      // Once set, an input that follows others has lost its formula.
      return !input || input.remote || (input.home.follows && !values.has(name));
    };
    this.waits =
      this.wishes.preset !== preset ||
      [...values.keys(), ...this.built.keys()].some((name) => this.differs(name) && needsPython(name));
    if (!this.waits) {
      this.given = inputs.map((_, at) => this.wishedValue(at));
      this.follow();
      this.waits = this.lost && this.changed;
    }
    if (this.waits) {
      this.given = this.followed;
      this.follow();
    } else this.followed = this.given;
  }

  /** @type {Model["standing"]} */
  standing(claim) {
    return this.waits ? ["unknown", says.NOT_BUILT_YET()] : super.standing(claim);
  }

  /** @type {Model["resultWords"]} */
  resultWords(result) {
    return this.isRefused ? "—" : super.resultWords(result);
  }
}
