// Ties the names in the words to the objects in the picture. `rich` gives each name its `data-objects`.

const NAME_SELECTOR = "[data-objects]";

/** @param {Element} name */
const objectsNamed = (name) => (name.getAttribute("data-objects") ?? "").split(" ").map(Number);

/** @param {Event} event */
const nameUnder = ({ target }) => (target instanceof Element ? target.closest(NAME_SELECTOR) : null);

/** @param {import("./lesson.js").Lesson} lesson */
export function listenToNames(lesson) {
  /** @type {Element | null} The name that the mouse is on, or that was tapped. */
  let chosen = null;

  // Words come and go with the step and the values, so they are watched while there is something to mark.
  const watcher = new MutationObserver(() => {
    if (chosen && !chosen.isConnected) choose(null);
    else mark();
  });

  function mark() {
    const { pointed } = lesson.stage;
    const twin = chosen?.getAttribute("data-objects");
    for (const name of document.querySelectorAll(NAME_SELECTOR)) {
      const isTwin = name.getAttribute("data-objects") === twin;
      name.classList.toggle("marked", isTwin || objectsNamed(name).includes(pointed));
    }
    if (chosen || pointed >= 0) watcher.observe(document.body, { childList: true, subtree: true });
    else watcher.disconnect();
  }

  /** @param {Element | null} name */
  function choose(name) {
    if (name === chosen) return;
    chosen = name;
    lesson.light(name ? objectsNamed(name) : []);
    mark();
  }

  lesson.addEventListener("point", mark);
  document.addEventListener(
    "pointerover",
    (event) => event.pointerType !== "touch" && choose(nameUnder(event)),
  );
  document.addEventListener("pointerout", (event) => {
    if (event.pointerType !== "touch" && !event.relatedTarget) choose(null);
  });
  // A finger that scrolls the words is cancelled, and never comes up. In a button, a tap is the button's.
  document.addEventListener("pointerup", (event) => {
    if (event.pointerType !== "touch") return;
    const name = nameUnder(event);
    choose(name === chosen || name?.closest("button") ? null : name);
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && choose(null));
}
