// Words that stand for something. See lesson/live_text.py.

/** Two wordings, such as "clockwise" and "anticlockwise". The first is shown unless its test fails. */
interface Wordings {
  test: Test;
  parts: Rich;
  otherwise: Rich;
}
