// What the server of `geomkit view` sends to its page. See geomkit/publish/viewing/.

interface Input {
  /** Where it stands until the reader moves it. `start` is the value that this scene was built for. */
  home: { start: number; follows: boolean };
  /** Whether only Python can follow it. */
  remote: boolean;
}

interface Scene {
  settings: Setting[];
}

/** An input that is no number of the scene's graph. Its values are text, as `--set` takes them. */
interface Setting {
  name: string;
  symbol: Rich;
  about: Rich;
  unit: string;
  kind: "continuous" | "whole" | "choice" | "flag";
  choices: [value: string, shown: string][];
  /** Whether it is one of its method's key inputs, which come first. */
  leads: boolean;
  /** Empty for an optional input that isn't set. */
  start: string;
  ends: [least: number | null, most: number | null, step: number] | null;
}

interface Problem {
  message: string;
  /** Empty if no line of the user's is at fault. */
  file: string;
  line: number;
  code: [line: number, text: string][];
}

interface Answer {
  /** Of the request that it answers. A save answers the last one again, in a new edition. */
  serial: number;
  edition: number;
  /** A lesson of one scene. With a problem, it is one for other values, or none. */
  data?: LessonData | null;
  /** The reader's values that the scene was built for. */
  built: Record<string, string>;
  presets: string[];
  leftOut?: { name: string; value: string; reason: string }[];
  problem?: Problem | null;
  blamesValues?: boolean;
  /** The exit status of a process that gave no answer. */
  ended?: number;
}
