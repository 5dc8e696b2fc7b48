// The whole of a view, small in a corner, while a move is shown close up.

import { assign, svg } from "./dom.js";
import { Pane } from "./pane.js";

const SHARE = 0.3; // of the pane's shorter side
const LEAST_ZOOM = 2.5;
const MARGIN = 8; // px

export class Locator {
  /**
   * @param {Pane} pane
   * @param {LessonData} data
   */
  constructor(pane, data) {
    const curves = pane.view.items.filter((item) => item.curve);
    const items = curves.map((item) => ({ ...item, label: null, hatch: null }));
    this.pane = pane;
    this.small = new Pane({ ...pane.view, title: [], unit: null, items }, pane.model, data);
    this.small.element.classList.replace("pane", "locator");
    this.small.element.classList.add("screen-only");
    for (const { element } of this.small.drawn) assign(element, { "data-name": null, "data-step": null });
    this.ring = this.small.element.appendChild(svg("circle", { class: "looked-at" }));
    pane.element.append(this.small.element);
  }

  /** @param {((object: number) => import("./drawn.js").Showing | null) | null} showing Null hides it. */
  draw(showing) {
    const { pane, small } = this;
    const { size, scale } = pane.projection;
    const side = Math.round(SHARE * Math.min(...size));
    const isNeeded = showing && pane.rectangle && pane.camera.zoom >= LEAST_ZOOM;
    small.camera.window = pane.camera.window;
    small.arrange(
      isNeeded ? [size[0] - side - MARGIN, size[1] - side - MARGIN, side, side] : null,
      [1, 2],
      true,
    );
    if (!isNeeded) return;
    small.draw(showing, []);
    const [cx, cy] = small.projection.pixel(...pane.projection.model([size[0] / 2, size[1] / 2]));
    assign(this.ring, { cx, cy, r: Math.max(((Math.min(...size) / 2) * small.projection.scale) / scale, 4) });
  }
}
