// The sketch's own tables, at the present values.

import { html } from "./dom.js";
import { rich } from "./text.js";

/** @param {import("./model.js").Model} model */
export function liveTables(model) {
  return model.scene.tables.map((table) => {
    const values = model.reaches(table) ? model.values : model.values.map(() => NaN);
    const rows = table.rows.map((cells, at) =>
      html("tr", {}, ...cells.map((cell) => html(at ? "td" : "th", {}, ...rich(cell, values)))),
    );
    const caption = html("caption", {}, ...rich(table.title, values));
    return html("table", { class: "own-table" }, caption, html("tbody", {}, ...rows));
  });
}
