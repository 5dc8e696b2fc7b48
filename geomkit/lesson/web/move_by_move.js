// A step move by move: what each one hides and shows, where it looks, and its sentence.

import { html } from "./dom.js";
import { says } from "./phrases.js";
import { rich } from "./text.js";
import { spaceOf } from "./tracings.js";
import { closeUp, sightOfAction } from "./travel.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./stage.js").Stage} Stage
 */

/** @type {(place: Place, values: Float64Array) => Xy} */
export const located = ([x, y], values) => [values[x], values[y]];

/**
 * A move's sentence, or null where it isn't true of the present values.
 * @type {(move: StepMove, model: Model) => (Node | string)[] | null}
 */
export function moveWords({ words, holds, objects }, model) {
  const isReached = objects.every((object) => model.reaches(model.scene.objects[object]));
  const isTrue = !model.changed || (isReached && holds?.every((test) => model.graph.holds(test)));
  return isTrue ? rich(words, model.values) : null;
}

/** @type {(move: StepMove, model: Model) => (Node | string)[]} */
export function moveOrFallback(move, model) {
  return moveWords(move, model) ?? [html("span", { class: "aside" }, says.MOVE_UNWORDED())];
}

/**
 * The main view that has the most of some objects, in one diagram of a sketch.
 * @type {(scene: Course, sketch: number, diagram: string, objects: number[]) => number}
 */
export function viewOf({ views }, sketch, diagram, objects) {
  /** @param {View} view */
  const worth = (view) =>
    view.parent === null && view.sketch === sketch && view.diagram === diagram
      ? 1 + view.items.filter((item) => objects.includes(item.object)).length
      : 0;
  const worths = views.map(worth);
  return worths.indexOf(Math.max(...worths));
}

/**
 * Where to look while a move is made, and then at a point that it finds in a crowd.
 * @type {(stage: Stage, pane: import("./pane.js").Pane, move: StepMove) => import("./travel.js").Sight[]}
 */
export function sightsOfMove(stage, pane, move) {
  const { values, scene } = stage.model;
  /** @param {number[]} objects */
  const points = (objects) =>
    objects.flatMap((object) => {
      const { at } = scene.objects[object];
      return at && stage.shows(object) ? [located(at, values)] : [];
    });
  const action = sightOfAction(
    pane,
    move.action.map((place) => located(place, values)),
  );
  const labelled = pane.view.items.filter((item) => item.label).map((item) => item.object);
  const news = move.objects.filter((object) => labelled.includes(object));
  const closer = closeUp(pane, action, points(news), points(labelled));
  return closer ? [action, closer] : [action];
}

/**
 * The way that the hand takes, and the whole circles of the short arcs that it strikes or cuts, tied to their centres.
 * @type {(stage: Stage) => import("./tracings.js").Tracing[]}
 */
export function pathsOfHand(stage) {
  const { presentMove: move, scene, model } = stage;
  if (!move || stage.clock < (stage.journey?.lead ?? 0)) return [];
  const points = move.objects.filter((object) => scene.objects[object].at);
  const used = [...move.objects, ...points.flatMap((point) => scene.objects[point].sources)];
  const { view } = stage.panes[stage.front];
  if (view.diagram !== move.diagram) return [];
  const route = move.action.slice(0, move.routed).map((place) => located(place, model.values));
  const arcs = view.items.flatMap(({ object, curve }) => {
    if (curve?.kind !== "circle" || !curve.through || !used.includes(object) || !stage.shows(object))
      return [];
    const [space, centre] = [spaceOf(view), located(curve.centre, model.values)];
    const aim = {
      kind: "circle",
      points: [centre],
      line: null,
      way: null,
      sizes: [model.values[curve.radius]],
    };
    const ends = [centre, located(curve.through[0], model.values)];
    return [
      { look: "swept", space, aim },
      ...(move.objects.includes(object) ? [{ look: "swept", space, ends }] : []),
    ];
  });
  return [...arcs, { look: "swept", space: spaceOf(view), ends: route }];
}
