// The mouse and fingers on the stage: pointing, dragging a free point, panning, and zooming by wheel or pinch.

import { clamp } from "./dom.js";
import { apart, between } from "./polylines.js";
import { roundStep, tidy } from "./text.js";

/** @typedef {import("./pane.js").Pane} Pane */

const SLIP = 4; // px that a tap may move

/**
 * @param {SVGSVGElement} element
 * @param {import("./lesson.js").Lesson} lesson
 */
export function listenToGestures(element, lesson) {
  /** @type {Map<number, Xy>} */
  const fingers = new Map();
  /** @type {{pane: Pane, object: number, free?: number[], from: Xy, moved: boolean} | null} */
  let grip = null;

  /** @type {(event: MouseEvent) => Xy} */
  const onStage = (event) => {
    const box = element.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };
  /** @type {(pane: Pane, pixel: Xy) => Xy} */
  const inPane = ({ rectangle }, [x, y]) => [x - (rectangle?.[0] ?? 0), y - (rectangle?.[1] ?? 0)];
  /** @param {PointerEvent} event */
  const objectUnder = (event) => {
    const pane = lesson.stage.paneAt(onStage(event));
    return pane?.objectAt(inPane(pane, onStage(event)), event.pointerType === "mouse" ? 10 : 20) ?? -1;
  };

  element.addEventListener("pointerdown", (event) => {
    const pane = lesson.stage.paneAt(onStage(event));
    if (event.button || !pane) return;
    element.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, onStage(event));
    if (grip) Object.assign(grip, { free: undefined, moved: true });
    else {
      const object = objectUnder(event);
      grip = {
        pane,
        object,
        free: lesson.practice.isOn ? undefined : lesson.model.scene.objects[object]?.free,
        from: onStage(event),
        moved: false,
      };
    }
  });

  element.addEventListener("pointermove", (event) => {
    const [now, before] = [onStage(event), fingers.get(event.pointerId)];
    if (!grip || !before) {
      if (lesson.practice.isOn) return lesson.practice.hover(now);
      const object = objectUnder(event);
      element.classList.toggle("grabbing", lesson.model.scene.objects[object]?.free !== undefined);
      if (event.pointerType === "mouse") lesson.point(object, now);
      return;
    }
    grip.moved ||= apart(now, grip.from) > SLIP;
    if (!grip.moved) return;
    const { pane, free } = grip;
    const { camera, projection } = pane;
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    fingers.set(event.pointerId, now);
    lesson.point(-1);
    if (free) {
      const grid = roundStep(1.5 / projection.scale);
      const to = projection.model(inPane(pane, now));
      lesson.stage.held = true;
      lesson.change(free.map((input, axis) => [input, tidy(Math.round(to[axis] / grid) * grid)]));
      return;
    }
    const share = (other ? 0.5 : 1) / projection.scale;
    camera.pan[0] -= (now[0] - before[0]) * share;
    camera.pan[1] += (now[1] - before[1]) * share;
    if (other && apart(before, other) > SLIP) {
      const about = projection.model(inPane(pane, between(before, other, 0.5)));
      camera.zoomBy(apart(now, other) / apart(before, other), about);
    }
    lesson.drawFigure();
  });

  /** @param {PointerEvent} event */
  const release = (event) => {
    if (!fingers.delete(event.pointerId) || fingers.size || !grip) return;
    if (!grip.moved && lesson.practice.isOn) {
      if (event.type === "pointerup") lesson.practice.tap(grip.from, event.pointerType !== "mouse");
    } else if (!grip.moved) lesson.point(grip.object, grip.from);
    else if (lesson.stage.held) {
      lesson.stage.held = false;
      lesson.drawFigure();
    }
    grip = null;
  };
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);
  element.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && lesson.point(-1));

  element.addEventListener("dblclick", (event) => {
    const { stage } = lesson;
    const pane = stage.paneAt(onStage(event));
    if (lesson.practice.isOn) return; // two picks may follow each other as quickly
    if (pane === stage.panes[stage.front]) lesson.fit();
    else if (pane) lesson.choose(stage.panes.indexOf(pane));
  });

  element.addEventListener(
    "wheel",
    (event) => {
      const pane = lesson.stage.paneAt(onStage(event));
      // In a notebook the plain wheel belongs to the page around the lesson.
      if (!pane || (window.self !== window.top && !event.ctrlKey)) return;
      event.preventDefault();
      const turned = clamp(event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1), -200, 200);
      pane.camera.zoomBy(2 ** (-turned / 400), pane.projection.model(inPane(pane, onStage(event))));
      lesson.point(-1);
      lesson.drawFigure();
    },
    { passive: false },
  );
}
