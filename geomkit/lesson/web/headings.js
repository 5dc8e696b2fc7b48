// The lesson's title, and its choices of preset and of view.

import { byId, html } from "./dom.js";
import { shownName } from "./notation.js";
import { says } from "./phrases.js";
import { plain, rich } from "./text.js";

/** @param {import("./lesson.js").Lesson} lesson */
export function showHeadings(lesson) {
  const { scene, values } = lesson.model;
  byId("title").replaceChildren(...rich(scene.title, values));
  listPresets(lesson.data.scenes, lesson.model.base);
  /** @type {(view: number | null, name: Rich, title: string) => HTMLElement} */
  const chip = (view, name, title) => {
    const button = html("button", { title, "data-view": view }, html("div", {}, ...rich(name, values)));
    button.addEventListener("click", () => lesson.choose(view));
    return button;
  };
  const chips = scene.views.map((view, at) => {
    const title = plain(view.title, values) || says.MAIN_VIEW();
    return chip(at, view.letter ? [view.letter] : view.title.length ? view.title : [title], title);
  });
  const [mains, details] = [true, false].map((main) =>
    chips.filter((_, at) => !scene.views[at].letter === main),
  );
  byId("views").replaceChildren(
    ...(chips.length > 1 ? [chip(null, [says.AUTO_VIEW()], says.AUTO_VIEW_TIP()), ...mains] : []),
    ...(details.length ? [html("span", {}, says.DETAIL_VIEWS()), ...details] : []),
  );
}

/** @type {(scenes: Scene[], chosen: Scene) => void} */
function listPresets(scenes, chosen) {
  const presets = /** @type {HTMLSelectElement} */ (byId("preset"));
  // A scene's name stands in links, so it is translated only here.
  const shown = new Map([
    ["default", says.DEFAULT_VALUES()],
    ["as given", says.GIVEN_VALUES()],
  ]);
  presets.replaceChildren(
    ...scenes.map(({ name }) => html("option", {}, shown.get(name) ?? shownName(name))),
  );
  presets.selectedIndex = scenes.indexOf(chosen);
  byId("presets").hidden = scenes.length < 2;
}
