// A step's moves. See lesson/moves.py.

interface Step {
  moves: StepMove[];
}

interface StepMove {
  words: Rich;
  /** Its words, such as "clockwise", are true while these hold. */
  holds: Test[];
}
