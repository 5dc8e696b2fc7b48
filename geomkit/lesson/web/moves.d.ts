// A step's moves. See lesson/moves.py.

interface Step {
  moves: StepMove[];
}

interface StepMove {
  words: Rich;
  /** Its words, such as "clockwise", are true while these hold. */
  holds: Test[];
}

interface StepMove {
  /** All that appears with it. */
  objects: number[];
  diagram: string;
  /** The points that the hand goes to. */
  action: Place[];
  /** How many of the first of those it goes straight between, where no line is drawn. */
  routed: number;
}

interface Line {
  /** The number of the move that it goes with, or 0. */
  move: number;
}
