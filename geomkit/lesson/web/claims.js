// A claim on the page: how it stands, and the two values that it compares.

import { html } from "./dom.js";
import { inRow } from "./notation.js";
import { says } from "./phrases.js";
import { figuresShown } from "./rounding.js";
import { quantity, rich } from "./text.js";

const HOLDING = ["proved", "agrees", "floats"];
const MOST_FIGURES = 15;
/** Only for showing numbers: a difference that is this small a part of them is rounding. */
const ROUNDING = 1e-9;

/** @type {(claim: Claim, model: import("./model.js").Model) => HTMLElement} */
export function claimRow(claim, model) {
  const [kind, words] = shownStanding(claim, model);
  const values = compared(claim, kind, model.values);
  return html(
    "li",
    {},
    html("span", {}, ...rich(claim.text, model.values)),
    " ",
    html("span", { class: `verdict ${kind}` }, words),
    ...(values ? [" ", html("span", { class: "compared" }, values)] : []),
  );
}

/**
 * How the steps' claims stand, in one line.
 * @param {import("./model.js").Model} model
 */
export function tally(model) {
  const words = {
    proved: says.COUNT_PROVED,
    agrees: says.COUNT_AGREEING,
    floats: says.COUNT_HOLDING,
    refuted: says.COUNT_FAILING,
    unknown: says.COUNT_UNCHECKED,
    restated: says.COUNT_BY_CONSTRUCTION,
  };
  const kinds = model.scene.claims
    .filter((claim) => claim.step && claim.tests.length)
    .map((claim) => shownStanding(claim, model)[0]);
  const badges = Object.entries(words).flatMap(([kind, counted]) => {
    const count = kinds.filter((found) => found === kind).length;
    return count ? [html("span", { class: `verdict ${kind}` }, counted({ count })), " "] : [];
  });
  return badges.length ? [html("li", {}, html("span", {}, says.TALLY()), " ", ...badges)] : [];
}

/** @type {(claim: Claim, model: import("./model.js").Model) => [kind: string, words: string]} */
function shownStanding(claim, model) {
  const standing = model.standing(claim);
  return claim.restates && HOLDING.includes(standing[0]) ? ["restated", says.BY_CONSTRUCTION()] : standing;
}

/**
 * The two values, with enough digits to show a difference. Nothing, if they don't bear out the standing:
 * circles that were laid out touching outside may now touch inside.
 * @param {Claim} claim
 * @param {string} kind
 * @param {Float64Array} values
 */
function compared({ values: readings, tests, solved }, kind, values) {
  const holds = HOLDING.includes(kind);
  if (!readings || !(holds || kind === "refuted")) return "";
  const [a, b] = readings.map(({ refs }) => refs.map((ref) => values[ref]));
  if (![...a, ...b].every(Number.isFinite)) return "";
  /** @type {(first: number[], relation: string, second: number[], figures: number) => string} */
  const written = (first, relation, second, figures) =>
    says.COMPARED({
      first: readingWords(readings[0], first, figures),
      relation,
      second: readingWords(readings[1], second, figures),
    });
  const isEquation = tests.every(([, relation]) => relation === "==");
  if (holds && isEquation) {
    const size = Math.max(1, ...[...a, ...b].map(Math.abs));
    if (a.some((part, at) => Math.abs(part - b[at]) > ROUNDING * size))
      return solved ? written(a, "≈", b, figuresShown()) : "";
    const both = a.map((part, at) => (Math.abs(part) < Math.abs(b[at]) ? part : b[at]));
    return written(both, solved ? "≈" : "=", both, figuresShown());
  }
  for (let figures = figuresShown(); figures <= MOST_FIGURES; figures++) {
    if (a.some((part, at) => quantity(part, "", figures) !== quantity(b[at], "", figures)))
      return written(a, isEquation ? "≠" : a[0] < b[0] ? "<" : ">", b, figures);
  }
  return "";
}

/** @type {(reading: Reading, numbers: number[], figures: number) => string} */
function readingWords({ unit, words: [before, after] }, numbers, figures) {
  return before + inRow(numbers.map((number) => quantity(number, unit, figures))) + after;
}
