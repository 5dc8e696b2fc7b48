// Measures the page as it stands, and gives what a reader would find cut off or covered.
() => {
  const faults = [];
  const shown = (selector, root = document) =>
    [...root.querySelectorAll(selector)].filter((element) => element.getBoundingClientRect().width > 0);
  const box = (element) => element.getBoundingClientRect();
  const within = (a, b) =>
    a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const name = (element) => `${element.id || element.ariaLabel || element.textContent}`.slice(0, 50);
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const isWhole = (element) => {
    for (let holder = element.parentElement; holder !== document.body; holder = holder.parentElement)
      if (getComputedStyle(holder).overflow !== "visible" && !within(box(element), box(holder))) return false;
    return within(box(element), screen);
  };

  const whole = `#title, header button, #views > *, .zoom button, nav > button, #legend li, #caption p,
    #caption li, #preset, #reset`;
  const isWorking = document.body.matches(".by-move") && shown("#working").length > 0;
  const panel = isWorking ? "#lines .present:not(.present + *)" : "#formulas, .control.leading";
  for (const element of shown(`${whole}, ${panel}`))
    if (!isWhole(element) && !element.closest("details:not([open])")) faults.push(`${name(element)} is cut off`);
  // A result that lists many numbers may scroll.
  for (const element of shown("#result-rows tr").slice(0, 4))
    if (!isWhole(element) && element.lastChild.textContent.length < 30) faults.push(`the result ${name(element)} is cut off`);
  for (const element of shown("#title, #views, #by-move, #caption, #results th, .control input, .made button"))
    if (element.scrollWidth > element.clientWidth + 1) faults.push(`${name(element)} is too narrow`);
  for (const select of shown("#preset")) {
    const pen = document.createElement("canvas").getContext("2d");
    pen.font = getComputedStyle(select).font;
    if (pen.measureText(select.selectedOptions[0].text).width > select.clientWidth - 24)
      faults.push("the preset's name is cut off");
  }

  const figure = box(document.querySelector("#figure"));
  for (const pane of shown("#figure > .pane")) {
    const paper = box(pane.firstChild);
    const labels = shown(".label > g", pane).map((letters) => [name(letters.parentNode), letters]);
    for (const title of shown(".title", pane))
      if (!within(box(title), paper)) faults.push(`the title ${name(title)} is cut off`);
    for (const numeral of shown(".numeral", pane)) {
      if (!within(box(numeral), paper)) faults.push(`the ring's ${name(numeral)} is cut off`);
      // A label may be slanted, so the numeral's corners and middle are tried in the label's own frame.
      const { left, top, width, height } = box(numeral);
      const spots = [0, 0.5, 1].flatMap((x) => [0.2, 0.5, 0.8].map((y) => [left + x * width, top + y * height]));
      for (const [label, letters] of labels.filter(([, letters]) => meet(box(letters), box(numeral)))) {
        const [own, inverse] = [letters.getBBox(), letters.getScreenCTM().inverse()];
        const points = spots.map((spot) => new DOMPoint(...spot).matrixTransform(inverse));
        if (points.some(({ x, y }) => x > own.x && x < own.x + own.width && y > own.y && y < own.y + own.height))
          faults.push(`the ring's ${name(numeral)} covers ${label}`);
      }
    }
  }
  return { faults, figure: [figure.left, figure.top, figure.width, figure.height].map(Math.round) };
}
