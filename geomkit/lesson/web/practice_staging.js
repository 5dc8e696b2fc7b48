// What the figure shows of a round of the practice: which views, how close, and what lies over them.

import { cast, NARROW } from "./arrangement.js";
import { located } from "./move_by_move.js";
import { apart, isFinitePoint } from "./polylines.js";
import { aimAt } from "./practice_checks.js";
import { offersOf } from "./practice_offers.js";
import { spaceOf } from "./tracings.js";
import { sightOf, sightOfAction } from "./travel.js";

/**
 * @typedef {import("./practice_round.js").Round} Round
 * @typedef {import("./tracings.js").Tracing} Tracing
 */

export const PANE_EDGE = 24; // px that a thing to pick must keep from the pane's edge
const CHOICES_APART = 44; // px
const WORTH_LOSING_SIGHT = 3; // the least zoom for which the student goes without the whole figure

/**
 * Puts the step's views on the stage. The camera holds all its action, or else the places to choose from.
 * @param {Round} round
 * @param {string} framed What it last set out to show, and gives back. It moves only for something else.
 */
export function stageRound(round, framed) {
  const { stage } = round;
  const front = viewPicked(round) ?? cast(stage.scene, stage.step, null).front;
  const beside =
    stage.size[0] < NARROW
      ? []
      : [...detailsNeeded(round), ...round.viewsUsed().filter((at) => at !== front)];
  const usual = cast(stage.scene, stage.step, front);
  stage.players = round.phase === "done" ? usual : { front, beside, urgent: true };
  stage.arrange();
  const pane = stage.panes[stage.front];
  const choices =
    round.phase === "choosing" ? round.choices.filter(({ space }) => space === spaceOf(pane.view)) : [];
  const places = choices.map(({ at }) => at);
  const pixels = places.map((at) => pane.projection.pixel(...at));
  const isClear = pixels.every(
    (pixel, at) =>
      pane.projection.sees(pixel, -PANE_EDGE) &&
      pixels.slice(at + 1).every((other) => apart(pixel, other) > CHOICES_APART),
  );
  const isSettled = framed === `choice ${round.current}` || framed === `view ${stage.front}`;
  if (places.length && isClear && isSettled) return framed;
  const wanted =
    places.length && (!isClear || framed.startsWith("choice"))
      ? `choice ${round.current}`
      : `view ${stage.front}`;
  if (wanted === framed) return framed;
  const action = actionIn(round, spaceOf(pane.view));
  stage.setOut(() => {
    const whole = sightOfAction(pane, [...action, ...places], WORTH_LOSING_SIGHT);
    const gap =
      places.length > 1 ? apart(places[0], places[1]) * pane.camera.homeScale * whole.zoom : Infinity;
    return [gap > CHOICES_APART ? whole : sightOf(pane, places, 0.3)];
  });
  return wanted;
}

/**
 * The view of the next pick: the current task's own, or that of its guide while a direction is asked for.
 * Between strokes it is that of the last one, so that the student sees what it made.
 * @param {Round} round
 */
function viewPicked(round) {
  const { task, hand, model } = round;
  const used = round.viewsUsed();
  const isGuiding = hand?.mode.slots[hand.picks.length - Number(hand.isHalfway)]?.[0] === "direction";
  const guide = isGuiding && task?.stroke?.picks[1];
  const isResting = round.phase === "idle" || round.phase === "number";
  const space = isResting ? round.lastSpace : guide && offersOf(guide, model)[0].space;
  return used.find((at) => spaceOf(model.scene.views[at]) === space) ?? used.at(0);
}

/**
 * The details that have a stroke of the student's which no main view draws.
 * @param {Round} round
 */
function detailsNeeded({ progress, step, tasks, model: { scene } }) {
  const made = [...progress.made(step)].flatMap((at) => tasks[at].objects);
  const holders = made.map((object) =>
    scene.views.findIndex(({ items }) => items.some((item) => item.object === object)),
  );
  return [...new Set(holders)].filter((view) => view >= 0 && scene.views[view].parent !== null);
}

/**
 * The points of the step's strokes in one diagram.
 * @type {(round: Round, space: string) => Xy[]}
 */
function actionIn({ progress, step, tasks, model }, space) {
  return progress.inStep(step, "asked").flatMap((at) => {
    const task = tasks[at];
    const picked = task.stroke?.picks.flatMap((pick) => offersOf(pick, model)) ?? [];
    const points = picked.filter((offer) => offer.kind === "point" && offer.space === space);
    const found = spaceOf(task) === space ? (task.choices ?? []).slice(0, 1) : [];
    return [...points.map(({ at }) => at), ...found.map((place) => located(place, model.values))].filter(
      isFinitePoint,
    );
  });
}

/**
 * All but what the pointer is over.
 * @type {(round: Round) => Tracing[]}
 */
export function roundTracings(round) {
  const { tasks, model, progress, task } = round;
  /** @type {(look: string, offers: Offer[]) => Tracing[]} */
  const marked = (look, offers) => offers.map((offer) => ({ look, space: offer.space, offer }));
  /** @type {(look: string, of: Task, aim: Aim) => Tracing} */
  const whole = (look, of, aim) => ({ look, space: spaceOf(of), aim: aimAt(aim, model.values) });
  const front = spaceOf(model.scene.views[round.stage.front]);
  const isChoosing = round.phase === "choosing";
  const guides = isChoosing && task ? (task.curves ?? (task.stroke?.aim.way ? [task.stroke.aim] : [])) : [];
  const sides = [...progress.made(round.step)].filter(
    (at) => task && tasks[at].stroke?.mode === "join" && !tasks[at].objects.length,
  );
  return [
    ...round.unfinished.flatMap((at) =>
      tasks[at].stroke ? [whole("struck", tasks[at], tasks[at].stroke.aim)] : [],
    ),
    ...guides.flatMap((aim) => (task ? [whole("crossed", task, aim)] : [])),
    ...sides.map((at) => {
      const ends = tasks[at].stroke?.picks.flatMap((pick) => offersOf(pick, model).map((offer) => offer.at));
      return { look: "struck", space: spaceOf(tasks[at]), ends };
    }),
    ...marked(
      "unlabelled",
      task ? round.drawn.filter(({ kind, object }) => kind === "point" && object < 0) : [],
    ),
    ...marked("hinted", round.hints.shown.at(-1)?.lit ?? []),
    ...marked(
      isChoosing ? "choice" : "offered",
      round.offers.filter(({ kind, space }) => kind === "choice" || (kind === "point" && space === front)),
    ),
    ...marked("picked", isChoosing ? [] : (round.hand?.picks.flat() ?? [])),
    ...(round.ghost ? [round.ghost] : []),
  ];
}
