// What the student can pick, and which of it is under the pointer or matches a typed name.

import { overlap } from "./lettering.js";
import { located } from "./move_by_move.js";
import { says } from "./phrases.js";
import { apart, distanceTo, isFinitePoint } from "./polylines.js";
import { plain, quantity, readNumber } from "./text.js";
import { spaceOf } from "./tracings.js";

/**
 * @typedef {import("./model.js").Model} Model
 * @typedef {import("./stage.js").Stage} Stage
 */

const TIE = 0.33; // of the reach, by which one thing must be nearer than another to be the one that is meant
const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );
const ON_POINT = 7; // px
const LABEL_GAP = 5; // px: a label counts as this near to its point

/** @type {(kind: Offer["kind"], name: Rich, parts: Partial<Offer>) => Offer} */
const offered = (kind, name, parts) => ({
  kind,
  name,
  space: "",
  object: -1,
  at: [0, 0],
  way: [0, 0],
  size: 0,
  ...parts,
});

/** @type {(thing: Pickable, model: Model) => Offer} */
function offerOf(thing, { scene, values }) {
  const { object, along, radius } = thing;
  const { definition = [], title = [] } = scene.objects[object] ?? {};
  const name = [thing.name, definition, title].find((words) => words.length) ?? [];
  const place = {
    object,
    space: spaceOf(thing),
    at: located(thing.at, values),
    isUnnamed: !thing.name.length,
  };
  if (along) return offered("line", name, { ...place, way: located(along, values) });
  return radius === undefined
    ? offered("point", name, place)
    : offered("circle", name, { ...place, size: values[radius] });
}

/** @type {(pick: RecordedPick, model: Model) => Offer[]} */
export function offersOf(pick, model) {
  const { anchors, guides } = model.scene.practice;
  if ("anchors" in pick) return pick.anchors.map((at) => offerOf(anchors[at], model));
  if ("guide" in pick) return [offerOf(guides[pick.guide], model)];
  if ("axis" in pick)
    return [
      offered("axis", [pick.axis ? says.THE_VERTICAL() : says.THE_HORIZONTAL()], {
        way: [1 - pick.axis, pick.axis],
      }),
    ];
  return [offered(pick.angle ? "angle" : "length", pick.name, { size: Math.abs(model.values[pick.size]) })];
}

/**
 * The points and curves that are drawn, in the order of their names.
 * @param {Stage} stage
 * @param {Pickable[]} found The points that are there with no object to show them.
 */
export function drawnOffers(stage, found) {
  const { model } = stage;
  const { anchors, guides } = model.scene.practice;
  const shown = [...anchors, ...guides].filter(({ object }) => object >= 0 && stage.shows(object));
  const named = [...shown, ...found]
    .map((thing) => offerOf(thing, model))
    .filter(({ at }) => isFinitePoint(at))
    .map((offer) => ({ offer, text: plain(offer.name, model.values) }));
  named.sort(
    (a, b) => Number(a.text.includes(" ")) - Number(b.text.includes(" ")) || a.text.localeCompare(b.text),
  );
  const once = new Map(
    named.map(({ offer, text }) => [
      `${offer.kind} ${offer.space} ${text} ${offer.kind === "point" ? offer.at : text.includes(" ") && offer.object}`,
      offer,
    ]),
  );
  return [...[0, 1].flatMap((axis) => offersOf({ axis }, model)), ...once.values()];
}

/**
 * The distinct places among which a task is chosen, in an order that doesn't tell which is right.
 * @type {(task: Task, model: Model, isSame: (a: Xy, b: Xy) => boolean) => Offer[]}
 */
export function choicesOf(task, model, isSame) {
  const places = (task.choices ?? [])
    .map((place) => located(place, model.values))
    .filter((at, index, all) => isFinitePoint(at) && !all.slice(0, index).some((other) => isSame(at, other)));
  const [wide, tall] = [0, 1].map((axis) => Math.abs(places[0]?.[axis] - places[1]?.[axis]));
  places.sort((a, b) => (wide > tall ? a[0] - b[0] : b[1] - a[1]));
  const pair = wide > tall ? [says.ON_THE_LEFT(), says.ON_THE_RIGHT()] : [says.THE_UPPER(), says.THE_LOWER()];
  const words = places.length === 2 ? pair : places.length === 1 ? [says.THE_CROSSING()] : [];
  return places.map((at, index) =>
    offered("choice", [words[index] ? `${index + 1} · ${words[index]}` : `${index + 1}`], {
      at,
      space: spaceOf(task),
      size: index + 1,
    }),
  );
}

/** @param {string} name As a keyboard gives it, however it is written: φ′₁, phi1' and phi_'1 are one. */
function keyed(name) {
  return name
    .replace(/[α-ω]/g, (letter) => GREEK_NAMES[letter.charCodeAt(0) - "α".charCodeAt(0)])
    .replace(/[′’]/g, "'")
    .replace(/[\s_\u2063]/g, "")
    .replace(/(\d+)('+)/g, "$2$1");
}

/**
 * The two points whose names, one after the other, are what is typed: AD.
 * @type {(typed: string, offers: Offer[], model: Model) => Offer[]}
 */
export function typedPair(typed, offers, { values }) {
  const points = offers.filter(({ kind }) => kind === "point");
  const names = points.map(({ name }) => keyed(plain(name, values)));
  const wanted = keyed(typed);
  const pairs = names.map((name, at) => [
    at,
    wanted.startsWith(name) ? names.indexOf(wanted.slice(name.length)) : -1,
  ]);
  const found = pairs.find(([first, second]) => second >= 0 && points[first].space === points[second].space);
  return found?.map((at) => points[at]) ?? [];
}

/**
 * Those that a typed name may mean, the best first. For a size, a typed number comes before them all.
 * @type {(typed: string, offers: Offer[], sized: string, model: Model) => Offer[]}
 */
export function matchingOffers(typed, offers, sized, { scene, values }) {
  const wanted = keyed(typed);
  if (!wanted) return offers;
  /** @param {Offer} offer */
  const rank = ({ kind, name, object }) => {
    const shown = plain(name, values);
    const own = kind === "point" && scene.objects[object]?.at ? (scene.objects[object].name ?? "") : "";
    const names = [shown, shown.split("=")[0], own].map(keyed);
    const lower = names.map((text) => text.toLowerCase());
    return [
      names.includes(wanted),
      lower.includes(wanted.toLowerCase()),
      lower.some((text) => text.startsWith(wanted.toLowerCase())),
      lower.some((text) => text.includes(wanted.toLowerCase())),
    ].indexOf(true);
  };
  const ranked = offers.map((offer) => ({ offer, rank: rank(offer) })).filter(({ rank }) => rank >= 0);
  const found = ranked.sort((a, b) => a.rank - b.rank).map(({ offer }) => offer);
  const size = Math.abs(readNumber(typed.replace("°", ""))?.value ?? 0);
  if (!size || (sized !== "length" && sized !== "angle")) return found;
  return [
    offered(sized, [quantity(size, sized === "angle" ? "deg" : "", 12)], { size, typed: true }),
    ...found,
  ];
}

/**
 * What a pixel of the stage means: one offer, several that are too close to tell, or none.
 * @type {(stage: Stage, pixel: Xy, offers: Offer[], reach: number) => Offer[]}
 */
export function offersAt(stage, [x, y], offers, reach) {
  const pane = stage.paneAt([x, y]);
  if (!pane?.rectangle) return [];
  /** @type {Xy} */
  const pixel = [x - pane.rectangle[0], y - pane.rectangle[1]];
  const inks = new Map(pane.drawn.map((drawn) => [drawn.item.object, drawn]));
  /** @param {Offer} offer */
  const gap = ({ kind, at, object }) => {
    const ink = inks.get(object);
    if (kind === "line" || kind === "circle") return distanceTo(pixel, ink?.lines ?? []);
    const isOnLabel =
      ink?.thing.at && ink.box && overlap(ink.box, { middle: pixel, way: [1, 0], half: [1, 1], leader: [] });
    return Math.min(apart(pixel, pane.projection.pixel(...at)), isOnLabel ? LABEL_GAP : Infinity);
  };
  const near = offers
    .filter(({ space }) => space === spaceOf(pane.view))
    .map((offer) => ({ offer, gap: gap(offer) }))
    .filter((found) => found.gap <= reach)
    .sort((a, b) => a.gap - b.gap);
  // Lines run through points, so a point that is all but hit comes first, and one that is near stays a rival.
  const points = near.filter(({ offer }) => offer.kind === "point");
  const rivals = points[0]?.gap <= ON_POINT ? points : near;
  /** @param {(typeof near)[number]} found */
  const isRival = (found) =>
    found.gap <= rivals[0].gap + TIE * reach || (found === points[0] && found.gap <= reach / 2);
  return rivals.filter(isRival).map(({ offer }) => offer);
}
