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
}

interface Line {
  /** The number of the move that it goes with, or 0. */
  move: number;
}
