// What the page says of the object that is pointed at.

import { byId, html } from "./dom.js";
import { says } from "./phrases.js";
import { rich } from "./text.js";

/** @param {import("./stage.js").Stage} stage */
export function showCard(stage) {
  const { model } = stage;
  const { scene, values } = model;
  const thing = scene.objects[stage.pointed];
  const exists = thing && (thing.free || model.reaches(thing));
  byId("card").hidden = !exists;
  if (!exists) return;
  const step = thing.step
    ? says.MADE_IN_STEP({ number: scene.steps[thing.step - 1].number })
    : says.GIVEN_OBJECT();
  const free = thing.free ? says.FREE_POINT() : "";
  const made = (stage.finished && thing.finished) || (stage.step > thing.step && thing.later);
  const [title, definition] = thing.definition.length
    ? [thing.title, made || thing.definition]
    : [made || thing.title, []];
  byId("card").replaceChildren(
    html("p", { class: "name" }, html("b", {}, ...rich(title, values)), html("span", {}, step)),
    html("p", {}, ...(free ? [free] : rich(definition, values))),
    html("p", { class: "value" }, ...rich(thing.value, values)),
    ...(thing.source ? [html("p", { class: "source" }, thing.source)] : []),
  );
}
