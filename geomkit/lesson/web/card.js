// What the page says of the object that is pointed at.

import { byId, html } from "./dom.js";
import { says } from "./phrases.js";
import { rich } from "./text.js";

/**
 * @param {import("./model.js").Model} model
 * @param {number} object -1 for none.
 */
export function showCard(model, object) {
  const { scene, values } = model;
  const thing = scene.objects[object];
  const exists = thing && (thing.free || model.reaches(thing));
  byId("card").hidden = !exists;
  if (!exists) return;
  const step = thing.step
    ? says.MADE_IN_STEP({ number: scene.steps[thing.step - 1].number })
    : says.GIVEN_OBJECT();
  const free = thing.free ? says.FREE_POINT() : "";
  byId("card").replaceChildren(
    html("p", { class: "name" }, html("b", {}, ...rich(thing.title, values)), html("span", {}, step)),
    html("p", {}, ...(free ? [free] : rich(thing.definition, values))),
    html("p", { class: "value" }, ...rich(thing.value, values)),
    ...(thing.source ? [html("p", { class: "source" }, thing.source)] : []),
  );
}
