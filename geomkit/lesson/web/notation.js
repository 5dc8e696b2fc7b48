// How the lesson's language writes numbers, units and names, and how many digits it was asked for.

/** @type {Notation} */
export const notation = { decimal: ".", separator: ",", digits: null, units: [], names: [] };

/** @type {Map<string, string>} */
let unitNames = new Map();
/** @type {Map<string, string>} */
let shownNames = new Map();

/** @param {Notation} given */
export function learnNotation(given) {
  Object.assign(notation, given);
  [unitNames, shownNames] = [new Map(given.units), new Map(given.names)];
}

/**
 * A number or a fraction with the language's decimal sign.
 * @param {string} digits
 */
export const localDigits = (digits) => digits.replaceAll(".", notation.decimal);

/** @param {string[]} numbers */
export const inRow = (numbers) => numbers.join(`${notation.separator} `);

/**
 * A compound unit such as kN·m is translated word by word.
 * @param {string} unit
 */
export const localUnit = (unit) => unit.replace(/\p{L}+/gu, (word) => unitNames.get(word) ?? word);

/**
 * What a reader calls an input, a result, a point or a preset.
 * @param {string} name
 */
export const shownName = (name) => shownNames.get(name) ?? name;
