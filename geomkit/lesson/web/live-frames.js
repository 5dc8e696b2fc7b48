// Python frames each scene afresh. The picture mustn't jump for that while the reader is looking at it.

/**
 * Each main view keeps the frame in which the page has followed the values. A figure that is new takes its own
 * frame, but a view that is zoomed keeps its place.
 * @param {import("./stage.js").Stage} before
 * @param {import("./stage.js").Stage} after
 * @param {boolean} isNew
 */
export function steadyFrames(before, after, isNew) {
  for (const { view, camera, rectangle } of after.panes) {
    if (view.parent !== null || view.chart !== null) continue;
    const old = before.panes.find(
      ({ view: was }) => was.parent === null && was.sketch === view.sketch && was.diagram === view.diagram,
    )?.camera;
    if (!old) continue;
    if (!isNew && old.view.frame.length === view.frame.length) {
      camera.view = { ...view, window: old.view.window };
      camera.started = old.started;
      camera.window = old.window;
    } else if (old.moved && rectangle) {
      const [was, now] = [old.window, camera.window];
      camera.zoom *= old.homeScale / camera.homeScale;
      for (const axis of [0, 1])
        camera.pan[axis] += (was[axis] + was[axis + 2] - now[axis] - now[axis + 2]) / 2;
    }
  }
}
