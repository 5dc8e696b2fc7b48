// Words that stand for something. See lesson/live_text.py and lesson/names.py.

/** Two wordings, such as "clockwise" and "anticlockwise". The first is shown unless its test fails. */
interface Wordings {
  test: Test;
  parts: Rich;
  otherwise: Rich;
}

/** A name, with the objects that it stands for. In MathML, an element's `data-objects` lists them. */
interface Named {
  objects: number[];
  parts: Rich;
}

/** An element of our own, which no other rule of style reaches. */
interface HTMLElementTagNameMap {
  "object-name": HTMLElement;
}
