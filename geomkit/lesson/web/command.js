// The command that makes the figure in Python, where every value can be followed.

/**
 * What reproduces the present values exactly: a command, or Python for a sketch that has no file.
 * @param {import("./model.js").Model} model
 * @param {[name: string, text: string][]} further Settings beyond the reader's.
 */
export function command({ scene, typed, others }, further = []) {
  const changes = [...typed].sort(([a], [b]) => a - b).map(([at, text]) => [scene.inputs[at].name, text]);
  changes.push(...others, ...further);
  if (!scene.command) {
    const pairs = changes.map((pair) => pair.map((word) => JSON.stringify(word)).join(": "));
    return pairs.length ? `sketch.at(**{${pairs.join(", ")}})` : "sketch";
  }
  const settings = new Map(Object.entries(scene.command.settings));
  for (const [name, text] of changes) settings.set(name, text);
  const words = [
    ...scene.command.words,
    ...[...settings].flatMap(([name, text]) => ["--set", `${name}=${text}`]),
  ];
  return [...words, "--out", "figure.svg"].map(shellWord).join(" ");
}

/** @param {string} word */
function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
