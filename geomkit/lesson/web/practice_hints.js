// A task's question, and its hints by degrees.

import { html } from "./dom.js";
import { LineView } from "./lines.js";
import { located, moveWords } from "./move_by_move.js";
import { localDigits } from "./notation.js";
import { says } from "./phrases.js";
import { landmark, pickName } from "./practice_checks.js";
import { offersOf } from "./practice_offers.js";
import { instrumentsOnOffer, modesOfUse } from "./practice_tools.js";
import { quantity, rich } from "./text.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {{words: (Node | string)[], lit: Offer[]}} Hint
 */

/**
 * A line's formula, and the values of its symbols, to as many digits as its result needs.
 * @type {(line: Line, model: Model) => HTMLElement[]}
 */
export function numberQuestion(line, model) {
  const view = new LineView(line, model).show();
  const numerals = view.worked().numerals ?? [];
  view.parts.numbers.remove();
  view.parts.result.remove();
  view.parts.caution.remove();
  const known = (line.numbers?.symbols ?? []).map(([symbol, unit], at) =>
    html(
      "span",
      {},
      ...rich(symbol, model.values),
      ` = ${localDigits(numerals[at]).replace("-", "−")}${unit}`,
    ),
  );
  return [html("ul", { class: "lines" }, view.element), html("p", { class: "known" }, ...known)];
}

/** @type {(line: Line, model: Model) => Hint[]} */
export function numberHints(line, model) {
  const value = model.values[line.ref];
  const power = 10 ** Math.floor(Math.log10(Math.abs(value) || 1));
  const [low, high] = [Math.ceil(value / power) - 1, Math.floor(value / power) + 1].map((lead) =>
    quantity(lead * power, "", 2),
  );
  const sum = new LineView(line, model).show().parts.numbers;
  return [
    [html("span", { class: "sum" }, ...rich(line.symbol, model.values), sum)],
    [says.HINT_BETWEEN({ low, high })],
  ].map((words) => ({ words, lit: [] }));
}

/** @type {(task: Task, stroke: NonNullable<Task["stroke"]>, model: Model) => Hint[]} */
export function strokeHints(task, stroke, model) {
  const mode = modesOfUse()[stroke.mode];
  const picks = stroke.picks.map((pick) => offersOf(pick, model));
  const listed = html(
    "span",
    {},
    ...picks.flatMap((offers, at) => [at ? " → " : "", pickName(offers, model)]),
  );
  const move = model.scene.steps[task.step - 1]?.moves[task.move ?? -1];
  const sentence = (move && moveWords(move, model)) ?? [];
  return [
    { words: [says.HINT_TOOL({ tool: instrumentsOnOffer()[mode.tool].name, mode: mode.name })], lit: [] },
    { words: says.HINT_FIRST.parts({ pick: pickName(picks[0], model) }), lit: picks[0] },
    { words: [...sentence, " ", ...says.HINT_PICKS.parts({ picks: listed })], lit: picks.flat() },
  ];
}

/**
 * Which of the `choices` is meant: first by a drawn point, if one tells, and then outright.
 * @type {(task: Task, choices: Offer[], points: Offer[], model: Model) => Hint[]}
 */
export function choiceHints(task, choices, points, model) {
  const [right, wrong] = byRightness(task, choices, model);
  const mark = wrong && landmark(right.at, wrong.at, points);
  const outright = { words: says.HINT_CHOICE.parts({ choice: pickName([right], model) }), lit: [right] };
  return mark
    ? [{ words: says.NEARER_TO.parts({ point: pickName([mark], model) }), lit: [mark] }, outright]
    : [outright];
}

/**
 * The right one, and then the others.
 * @type {(task: Task, choices: Offer[], model: Model) => Offer[]}
 */
export function byRightness(task, choices, { values }) {
  const [x, y] = located(task.choices?.[0] ?? [0, 0], values);
  return choices.toSorted(
    (a, b) => Math.hypot(a.at[0] - x, a.at[1] - y) - Math.hypot(b.at[0] - x, b.at[1] - y),
  );
}
