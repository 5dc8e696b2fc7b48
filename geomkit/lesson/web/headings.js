// The lesson's title, its key, and its choices of preset and of view.

import { assign, byId, html } from "./dom.js";
import { legendRows } from "./legend.js";
import { shownName } from "./notation.js";
import { says } from "./phrases.js";
import { plain, rich } from "./text.js";

/** @param {import("./lesson.js").Lesson} lesson */
export function showHeadings(lesson) {
  const { scene, values } = lesson.model;
  byId("title").replaceChildren(...rich(scene.title, values));
  byId("legend").replaceChildren(...legendRows(lesson.model));
  listPresets(lesson.data.scenes, lesson.model.base);
  /** @type {(view: number | null, name: Rich, title: string) => HTMLElement} */
  const chip = (view, name, title) => {
    const kind = view === null ? "auto" : scene.views[view].letter ? "detail" : null;
    const words = html("div", {}, ...rich(name, values));
    const button = html("button", { title, class: kind, "data-view": view }, words);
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
    ...(details.length ? [html("span", { class: "details" }, says.DETAIL_VIEWS()), ...details] : []),
  );
  foldViews();
}

/** The chips that the bar has no room for go into a menu: the long names first, and then the details. */
export function foldViews() {
  const bar = byId("views");
  const chips = [...bar.querySelectorAll("[data-view]")].sort(
    (a, b) => Number(a.getAttribute("data-view")) - Number(b.getAttribute("data-view")),
  );
  const [named, details] = [false, true].map((is) => chips.filter((chip) => chip.matches(".detail") === is));
  const [auto, heading] = [".auto", ".details"].map((part) => [...bar.querySelectorAll(part)]);
  bar.replaceChildren(...auto, ...named, ...heading, ...details);
  const overflows = () => bar.scrollWidth > bar.clientWidth;
  if (!overflows()) return;
  const menu = html("div", { id: "view-menu", popover: "auto" });
  const opener = html("button", { id: "more-views", popovertarget: "view-menu" }, says.MORE_VIEWS());
  (named.at(-1) ?? auto[0]).after(opener, menu);
  for (const chip of named.toReversed()) if (overflows()) menu.prepend(chip);
  if (overflows()) menu.append(...heading, ...details);
  if (overflows()) menu.prepend(...auto);
  menu.addEventListener("click", () => menu.hidePopover());
  menu.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    assign(menu, { style: `--left: ${left}px; --top: ${bottom}px` });
  });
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
