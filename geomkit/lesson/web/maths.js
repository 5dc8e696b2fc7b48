// Mathematics, built as MathML elements, with blanks for the numerals that follow the inputs.

import { assign, html, setText } from "./dom.js";
import { localDigits, notation } from "./notation.js";

const MATHML = "http://www.w3.org/1998/Math/MathML";

/** @type {(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]) => Element} */
export function mathml(tag, attributes, ...children) {
  const element = assign(document.createElementNS(MATHML, tag), attributes);
  element.append(...children);
  return element;
}

/**
 * One <math> to a piece, so that a line may end between two of them.
 * @param {Maths[][]} pieces
 * @param {Blank[]} blanks It adds those that it makes.
 */
export function formula(pieces, blanks = []) {
  /** @type {(part: Maths) => Element} */
  const built = (part) => {
    if (typeof part === "number") {
      const blank = new Blank(part);
      blanks.push(blank);
      return blank.element;
    }
    const [tag, attributes, content] = part;
    return mathml(tag, attributes, ...(typeof content === "string" ? [content] : content.map(built)));
  };
  const maths = pieces.map((piece) => mathml("math", {}, ...piece.map(built)));
  return html("span", { class: "maths" }, ...maths);
}

export class Blank {
  /** @param {number} place Which of its line's numerals it takes. */
  constructor(place) {
    this.place = place;
    this.element = mathml("mrow", {});
    this.shown = "";
  }

  /**
   * @param {string} numeral As `numeral` writes it.
   * @param {string} sign A degree sign, or nothing.
   */
  fill(numeral, sign = "") {
    if (numeral === this.shown) return;
    this.shown = numeral;
    const { element } = this;
    const [digits, exponent] = localDigits(numeral).replaceAll("-", "−").split("e");
    const needsBrackets = this.needsBrackets(numeral.startsWith("-"), !!exponent, !!sign);
    const [open, close] = needsBrackets ? "()" : ["", ""];
    if (!exponent) {
      if (element.children.length !== 1) element.replaceChildren(mathml("mn", {}));
      setText(element.children[0], open + digits + sign + close);
      return;
    }
    const power = exponent.replace("+", "").replace(/\b0+(?=\d)/, "");
    element.replaceChildren(
      mathml("mn", {}, open + digits),
      mathml("mo", {}, "×"),
      mathml("msup", {}, mathml("mn", {}, "10"), mathml("mn", {}, power)),
      ...(sign + close ? [mathml("mn", {}, sign + close)] : []),
    );
  }

  /** @type {(isNegative: boolean, isProduct: boolean, hasSign: boolean) => boolean} */
  needsBrackets(isNegative, isProduct, hasSign) {
    const { parentElement, previousElementSibling } = this.element;
    const parent = parentElement?.localName ?? "";
    if (parent === "msup" && !previousElementSibling) return isNegative || isProduct || hasSign;
    const before = ["math", "mrow"].includes(parent) ? previousElementSibling?.textContent : undefined;
    if (before === undefined || ["(", "|", notation.separator].includes(before ?? "")) return false;
    return isNegative || (isProduct && !["+", "−", "×"].includes(before ?? ""));
  }
}
