// The digits to show, so that a calculator gives a line's result from its numbers.
// This is record/working/rounding.py in floats, which also have to know when their digits run out.

import { Graph } from "./graph.js";
import { notation } from "./notation.js";

const FLOAT_FIGURES = 15;
const TIED_FIGURES = 11; // with so many, a result that is still on the edge between two roundings is a tie
const NUDGE = 1e-10;

/** The significant figures of a value, where the lesson was asked for no others. */
export const figuresShown = (usual = 4) => notation.digits ?? usual;

/**
 * A tie goes away from zero, but its float may fall just short of it.
 * @type {(value: number, figures: number) => number}
 */
export const pastTie = (value, figures) =>
  figures < FLOAT_FIGURES ? value * (1 + 2 * Number.EPSILON) : value;

/**
 * Whole digits are rounded away only if digits were asked for: 212.4, 16737, -5.217e-7.
 * @param {number} value
 */
export function numeral(value, figures = figuresShown()) {
  const size = Math.abs(value);
  if (!size) return "0";
  const isPlain = size >= 1e-4 && size < 1e7;
  const beyond = pastTie(value, figures);
  const places = figures - 1 - Math.floor(Math.log10(size));
  const kept = notation.digits && places < 0 ? Number(beyond.toPrecision(figures)) : beyond;
  const digits = isPlain ? kept.toFixed(Math.max(0, places)) : beyond.toExponential(figures - 1);
  return digits.replace(/(\.\d*?)0*(?=e|$)/, (_, tail) => (tail === "." ? "" : tail));
}

/**
 * Whether floats have all the digits that its numeral would show.
 * @type {(graph: Graph, ref: Ref, figures?: number) => boolean}
 */
export function hasDigits(graph, ref, figures = figuresShown()) {
  const size = Math.abs(graph.values[ref]);
  const lastDigit = 10 ** (Math.floor(Math.log10(size)) + 1 - figures);
  return !size || graph.error(ref) < (size < 1e7 ? Math.min(lastDigit, 1) : lastDigit) / 2;
}

export class Calculator {
  /** @param {Numbers} numbers */
  constructor(numbers) {
    this.numbers = numbers;
    this.graph = new Graph({ nodes: numbers.nodes, inputs: [], solvers: [] });
  }

  /**
   * The numerals with the fewest figures that give the result, or null if floats have too few.
   * @param {Graph} graph The sketch's, at the present values.
   * @param {Ref} result
   */
  numerals(graph, result) {
    const refs = this.numbers.leaves.map(([ref]) => ref);
    const printed = numeral(graph.values[result]);
    for (let figures = figuresShown(); figures <= FLOAT_FIGURES; figures++) {
      if (!refs.every((ref) => hasDigits(graph, ref, figures))) break;
      const numerals = refs.map((ref) => numeral(graph.values[ref], figures));
      this.graph.evaluate(numerals.map(Number));
      const again = this.graph.values[this.numbers.result];
      if (!Number.isFinite(again)) continue; // a rounded divisor may be zero
      const nudge = Math.max(NUDGE, again && this.graph.error(this.numbers.result) / Math.abs(again));
      const agree = [nudge, -nudge].filter((share) => numeral(again * (1 + share)) === printed).length;
      if (agree === 2 || (agree && nudge === NUDGE && figures >= TIED_FIGURES)) return numerals;
    }
    return null;
  }
}
