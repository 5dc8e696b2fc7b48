// The sketch's expression graph, evaluated in floats.
//
// Floats miss an exact zero by a rounding error, and would then find no point where two curves touch. So two
// more runs jitter every result, and a sum that is smaller than its own jitter has no digits: it is zero.
//
// A solver's tolerance is far coarser, and is carried along as each number's doubt. Such a number keeps its
// digits, but where its sign matters and is in doubt it counts as zero, as it does in Python.

const JITTER = 2 ** -45;
const JITTER_TO_ERROR = 16; // at the least: a jitter is some hundred rounding errors
const SOLVER_SHAKE = 256; // a solver's answer is jittered this much more

/** @type {Record<string, (a: number, b: number) => number>} */
const OPERATIONS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => (b ? a / b : NaN),
  neg: (a) => -a,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  pow: (base, exponent) => (base > 0 || (base === 0 && exponent > 0) ? base ** exponent : NaN),
  sin: Math.sin,
  cos: Math.cos,
  // Adding zero turns -0 into 0, which keeps the angle in (-π, π].
  atan2: (y, x) => (y === 0 && x === 0 ? NaN : Math.atan2(y + 0, x)),
  sign: Math.sign,
};
const CANCELLING = new Set(["add", "sub", "sin", "cos"]);
const BY_SIGN = new Set(["sqrt", "pow", "atan2", "sign"]); // of their first argument

/** @template {Pick<Scene, "nodes" | "inputs" | "solvers">} [Source=Scene] */
export class Graph {
  /** @param {Source} scene */
  constructor(scene) {
    const count = scene.nodes.length;
    this.scene = scene;
    this.values = new Float64Array(count);
    this.doubts = new Float64Array(count);
    this.jittered = [new Float64Array(count), new Float64Array(count)];
    this.jitters = [jitters(count, 1), jitters(count, 2)];
    this.operations = scene.nodes.map((node) => (Array.isArray(node) ? OPERATIONS[node[0]] : undefined));
    this.cancels = scene.nodes.map((node) => Array.isArray(node) && CANCELLING.has(node[0]));
    /** Whether some solver has no precomputed state for the present values. */
    this.unsolved = false;
    /** Whether a polynomial has more roots than the sketch chose among. */
    this.strayed = false;
    /** Whether two terms that aren't zero have left nothing. */
    this.hasCancelled = false;
  }

  /** @param {(number | null)[]} given Each input's value, or null for one that is as it started. */
  evaluate(given) {
    const { values, doubts, operations, cancels } = this;
    const { nodes, inputs, solvers } = this.scene;
    const [first, second] = this.jittered;
    const [firstJitter, secondJitter] = this.jitters;
    const outputs = solvers.map((table) => solverOutputs(table, given));
    this.unsolved = outputs.includes(null);
    this.strayed = false;
    this.hasCancelled = false;

    /** @type {(at: number, value: number, one?: number, other?: number) => void} */
    const store = (at, value, one = value, other = value) => {
      values[at] = value;
      doubts[at] = 0;
      first[at] = one * firstJitter[at];
      second[at] = other * secondJitter[at];
    };
    /** @type {(at: number, from: number) => void} */
    const copy = (at, from) => {
      store(at, values[from], first[from], second[from]);
      doubts[at] = doubts[from];
    };

    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (!Array.isArray(node)) {
        store(at, node ?? NaN);
        continue;
      }
      const operation = operations[at];
      const a = node[1];
      const b = node.length > 2 ? node[2] : a;
      if (operation) {
        const kept = this.isUndecided(a) && BY_SIGN.has(node[0]) ? 0 : 1;
        const value = operation(kept * values[a], values[b]);
        const one = operation(kept * first[a], first[b]);
        const other = operation(kept * second[a], second[b]);
        const size = Math.abs(value);
        if (cancels[at] && (size <= Math.abs(value - one) || size <= Math.abs(value - other))) {
          store(at, 0);
          this.hasCancelled ||= values[a] !== 0;
        } else store(at, value, one, other);
        if ((doubts[a] || doubts[b]) && node[0] !== "sign")
          doubts[at] =
            Math.abs(operation(kept * values[a] + doubts[a], values[b]) - value) +
            Math.abs(operation(kept * values[a], values[b] + doubts[b]) - value);
      } else if (node[0] === "where") {
        copy(at, Number.isNaN(values[a]) ? a : values[a] > 0 && !this.isUndecided(a) ? b : node[3]);
      } else if (node[0] === "input") {
        if (given[a] === null && node.length > 2) copy(at, b);
        else store(at, given[a] ?? inputs[a].start);
      } else if (node[0] === "solved") {
        const value = outputs[a]?.[b] ?? NaN;
        const size = Math.max(1, Math.abs(value));
        const shake = size * SOLVER_SHAKE;
        store(at, value, value + shake * (firstJitter[at] - 1), value + shake * (secondJitter[at] - 1));
        doubts[at] = size * (solvers[a]?.tolerance ?? 0); // another course may call fewer solvers
      } else {
        const [, which, count, ...coefficients] = node;
        const roots = realRoots(coefficients.map((place) => values[place]));
        this.strayed ||= roots.length > count;
        store(at, roots.length > count ? NaN : (roots[which] ?? NaN));
      }
    }
  }

  /**
   * An estimate of the number's rounding error, on the safe side.
   * @param {Ref} ref
   */
  error(ref) {
    const [first, second] = this.jittered;
    const value = this.values[ref];
    return Math.max(Math.abs(value - first[ref]), Math.abs(value - second[ref])) / JITTER_TO_ERROR || 0;
  }

  /**
   * Whether a solver's tolerance leaves the number's sign open.
   * @param {Ref} ref
   */
  isUndecided(ref) {
    return this.doubts[ref] > 0 && Math.abs(this.values[ref]) <= this.doubts[ref];
  }

  /**
   * Whether a comparison holds, or null if its number doesn't exist.
   * @param {Test} test
   */
  holds([ref, relation]) {
    const value = this.isUndecided(ref) ? 0 : this.values[ref];
    if (Number.isNaN(value)) return null;
    if (relation === null) return true;
    if (relation === "!=") return value !== 0;
    return relation.includes(value < 0 ? "<" : value > 0 ? ">" : "=");
  }
}

/**
 * Factors next to 1, the same on every run.
 * @param {number} count
 * @param {number} seed
 */
function jitters(count, seed) {
  let state = seed * 1234567;
  return Float64Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    const share = state / 2147483647 - 0.5;
    return 1 + JITTER * (share + Math.sign(share) / 2);
  });
}

/**
 * @param {SolverTable} table
 * @param {(number | null)[]} given
 */
function solverOutputs(table, given) {
  const moved = table.inputs.filter((input) => given[input] !== null);
  if (moved.length !== 1) return moved.length ? null : table.start;
  return table.states.find(([input, value]) => input === moved[0] && value === given[input])?.[2] ?? null;
}

/**
 * A polynomial's distinct real roots, ascending. There is at most one between two turning points.
 * @param {number[]} all The coefficients, constant first.
 * @returns {number[]}
 */
function realRoots(all) {
  const terms = all.slice(0, all.findLastIndex((term) => term !== 0) + 1);
  if (terms.length < 2 || !terms.every(Number.isFinite)) return [];
  /** @param {number} x */
  const height = (x) => terms.reduceRight((sum, term) => sum * x + term, 0);
  /** @param {number} x */
  const side = (x) => {
    const noise = JITTER * terms.reduceRight((sum, term) => sum * Math.abs(x) + Math.abs(term), 0);
    return Math.abs(height(x)) <= noise ? 0 : Math.sign(height(x));
  };
  const reach = 2 + (2 * Math.max(...terms.map(Math.abs))) / Math.abs(terms[terms.length - 1]);
  const posts = [-reach, ...realRoots(terms.slice(1).map((term, power) => term * (power + 1))), reach];
  return posts.slice(1).flatMap((post, index) => {
    let [low, high] = [posts[index], post];
    const slope = side(high);
    if (slope === 0) return [high];
    if (side(low) !== -slope) return [];
    for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      if (height(middle) === 0) return [middle];
      if (height(middle) * slope > 0) high = middle;
      else low = middle;
    }
    return [low];
  });
}
