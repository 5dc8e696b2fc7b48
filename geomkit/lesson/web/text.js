// Numbers and sentences as a reader sees them.

import { html } from "./dom.js";
import { formula } from "./maths.js";
import { localDigits, localUnit, notation } from "./notation.js";
import { figuresShown, numeral, pastTie } from "./rounding.js";

/**
 * A value as a drawing states it: 212.4 mm, 16737 N, 45°, 5.2e−17.
 * @param {number} value
 */
export function quantity(value, unit = "", figures = figuresShown()) {
  if (!Number.isFinite(value)) return "—";
  const size = Math.abs(value);
  const digits =
    size >= 1e-4 && size < 1e7
      ? numeral(value, figures)
      : pastTie(value, figures)
          .toExponential(size < 1 && !notation.digits ? 1 : figures - 1)
          .replace(/\.?0*e(\+0)?/, value ? "e" : "");
  const text = localDigits(digits.replaceAll("-", "−"));
  return unit === "deg" ? `${text}°` : unit ? `${text}\u00a0${localUnit(unit)}` : text;
}

/**
 * @param {Rich} parts
 * @param {Float64Array} values
 * @returns {(Node | string)[]}
 */
export function rich(parts, values, figures = figuresShown()) {
  return parts.flatMap((part) => {
    if (typeof part === "string") return part;
    if ("maths" in part) return formula(part.maths);
    if ("test" in part) return rich(fails(part.test, values) ? part.otherwise : part.parts, values, figures);
    if ("objects" in part)
      return html(
        "object-name",
        { "data-objects": part.objects.join(" ") },
        ...rich(part.parts, values, figures),
      );
    if (!("tag" in part)) return quantity(values[part.ref], part.unit, figures);
    const children = rich(part.parts, values, figures);
    return part.tag === "prime"
      ? html("i", { class: "prime" }, ...children)
      : html(part.tag, {}, ...children);
  });
}

/**
 * A test whose number doesn't exist hasn't failed.
 * @type {(test: Test, values: Float64Array) => boolean}
 */
function fails([ref, relation], values) {
  const value = values[ref];
  if (Number.isNaN(value) || !relation) return false;
  return relation === "!=" ? !value : !relation.includes(value < 0 ? "<" : value > 0 ? ">" : "=");
}

/**
 * A warning or a failure. With fewer than the usual digits, a value might seem within its limit.
 * @param {Rich} parts
 * @param {Float64Array} values
 */
export const limitWords = (parts, values) => rich(parts, values, Math.max(4, figuresShown()));

/**
 * @param {Rich} parts
 * @param {Float64Array} values
 */
export function plain(parts, values) {
  return html("span", {}, ...rich(parts, values)).textContent ?? "";
}

/**
 * Reads a decimal or a fraction, with a point or the language's sign. `text` is for the command line.
 * @param {string} typed
 */
export function readNumber(typed) {
  const text = typed
    .replaceAll("−", "-")
    .replaceAll(notation.decimal, ".")
    .replace(/\s*\/\s*/, "/")
    .trim();
  const parts = text.split("/");
  if (parts.length > 2 || !parts.every((part) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(part)))
    return null;
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  return Number.isFinite(value) ? { value, text } : null;
}

/**
 * The greatest of 1, 2 and 5 times a power of ten that is no more than `most`.
 * @param {number} most
 */
export function roundStep(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((lead) => lead * power <= most) ?? 1);
}

/**
 * A computed float without the rounding errors in its last digits.
 * @param {number} value
 */
export function tidy(value) {
  return String(Number(value.toPrecision(12)));
}
