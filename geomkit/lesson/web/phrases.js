// The page's words. They come with the lesson's data, from geomkit/text/sentences/lesson.py.

/**
 * @typedef {Record<string, string | number>} Fields
 * @typedef {(fields: Record<string, string | number | Node>) => (string | Node)[]} Parts
 */

/**
 * Each phrase, by its name in Python. Call one for a string, or its `parts` if a field is an element.
 * @type {Record<string, ((fields?: Fields) => string) & {parts: Parts}>}
 */
export const says = {};

/** @param {LessonData["phrases"]} phrases */
export function learnPhrases(phrases) {
  for (const [name, phrase] of Object.entries(phrases)) {
    /** @type {Parts} */
    const parts = (fields) => filledIn(formFor(phrase, Number(fields.count)), fields);
    says[name] = Object.assign((fields = {}) => parts(fields).join(""), { parts });
  }
}

/** @type {(phrase: Phrase, count: number) => Template} */
function formFor({ forms, choices }, count) {
  return forms[choices ? Number(choices[count < 200 ? count : 100 + (count % 100)]) : 0];
}

/**
 * Neighbouring words and numbers come out as one string.
 * @type {(template: Template, fields: Parameters<Parts>[0]) => (string | Node)[]}
 */
function filledIn(template, fields) {
  /** @type {(string | Node)[]} */
  const parts = [];
  for (const piece of template) {
    const value = typeof piece === "string" ? piece : fields[piece.field];
    if (value instanceof Node) parts.push(value);
    else parts.push(`${typeof parts.at(-1) === "string" ? parts.pop() : ""}${value}`);
  }
  return parts;
}
