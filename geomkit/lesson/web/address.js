// The lesson's state as the fragment of an address, and back.

import { says } from "./phrases.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./stage.js").Stage} Stage
 */

/**
 * The address's fragment for the present step, preset and values.
 * @param {Stage} stage
 * @param {boolean} ownScene
 */
export function fragment({ model, step }, ownScene) {
  const fields = new URLSearchParams();
  const number = model.scene.steps[step - 1]?.number;
  if (number) fields.set("step", String(number));
  if (!ownScene) fields.set("preset", model.scene.name);
  for (const [at, text] of model.typed) fields.set(`set.${model.scene.inputs[at].name}`, text);
  return `#${fields}`;
}

/**
 * Sets the inputs that a link names, and puts the others back. Gives a sentence for all that it can't take.
 * @param {URLSearchParams} fields
 * @param {Model} model
 */
export function takeValues(fields, model) {
  const { inputs, fixed } = model.base;
  const refusals = [];
  for (const at of inputs.keys()) model.reset(at);
  for (const [field, text] of fields) {
    if (field === "step" || field === "preset") continue;
    const name = field.replace(/^set\./, "");
    const index = inputs.findIndex((input) => input.name === name);
    const held = fixed.find((input) => input.name === name);
    const before = [...model.typed];
    let problem = says.NO_SUCH_INPUT();
    if (name === field) problem = says.NO_SUCH_FIELD();
    else if (index >= 0) problem = model.set(index, text);
    else if (held) problem = held.typed === text ? "" : held.why;
    if (problem) refusals.push(says.LEFT_OUT({ name, value: text, reason: problem }));
    for (const [at, earlier] of before.filter(([other]) => other !== index && !model.typed.has(other)))
      refusals.push(
        says.LEFT_OUT({ name: inputs[at].name, value: earlier, reason: says.NOT_TOGETHER({ name }) }),
      );
  }
  return refusals;
}
