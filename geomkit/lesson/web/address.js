// The lesson's state as the fragment of an address, and back.

import { says } from "./phrases.js";

/** @typedef {import("./model.js").Model} Model */

const PLACE_FIELDS = ["step", "move", "practice", "preset"];

/**
 * The address's fragment for the present step, preset and values.
 * @param {import("./lesson.js").Lesson} lesson
 */
export function fragment({ model, stage, data, byMove, practice }) {
  const fields = new URLSearchParams();
  const number = model.scene.steps[stage.step - 1]?.number;
  if (practice.isOn) fields.set("practice", "on");
  if (number) fields.set("step", String(number));
  if (number && byMove && !practice.isOn) fields.set("move", String(stage.move));
  if (model.base !== data.scenes[0]) fields.set("preset", model.scene.name);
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
    if (PLACE_FIELDS.includes(field)) continue;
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
