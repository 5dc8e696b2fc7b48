// Does a whole practice through the page's own rounds, in a random order, and lists what went wrong.
// It runs at the end of the lesson's script, whose names it uses.
window.playPractice = (seed) => {
  const { practice, model } = window.lesson;
  const chance = (count) => (seed = (seed * 48271 + 11) % 2147483647) % count;
  const [troubles, modes] = [[], modesOfUse()];

  const perform = (round, at) => {
    const { stroke, line } = round.tasks[at];
    if (line !== undefined) return round.answer(model.values[model.scene.lines[line].ref].toPrecision(3));
    if (stroke) round.take(modes[stroke.mode]);
    for (const wanted of stroke?.picks.flatMap((pick) => offersOf(pick, model)) ?? []) {
      const gauge = round.gauge(wanted.space);
      const isSame = (offer) =>
        offer.space === wanted.space &&
        gauge.isTwin(offer, wanted) &&
        (offer.kind !== "axis" || offer.way[0] === wanted.way[0]);
      const isSize = wanted.kind === "length" || wanted.kind === "angle";
      const offer = round.offers.find((offer) =>
        isSize ? offer.kind === wanted.kind && Math.abs(offer.size - wanted.size) <= 1e-8 * wanted.size : isSame(offer),
      );
      if (!offer) return round.note(`${plain(wanted.name, model.values)} is not on offer`);
      round.pick(isSize ? wanted : offer);
    }
    if (round.phase === "choosing" && !round.reply) round.pick(byRightness(round.task, round.choices, model)[0]);
  };

  const steps = model.scene.steps.map((_, at) => at + 1);
  for (const step of steps.length ? steps : [0]) {
    window.lesson.go(step || Infinity, false);
    const { round, progress } = practice;
    for (let open; (open = progress.open(step)).length; ) {
      const at = open[chance(open.length)];
      round.turnTo(at);
      round.hint();
      perform(round, at);
      if (!progress.efforts[at].done) {
        const said = html("p", {}, ...(round.reply?.words ?? [])).textContent;
        troubles.push(`task ${at}, ${plain(round.tasks[at].goal, model.values)}: ${said}`);
        round.finish(at, "shown");
      }
      practice.show();
    }
    if (progress.left(step).length) troubles.push(`step ${step} can't be finished`);
  }
  const { tasks, roles } = practice.progress;
  const asked = [...tasks.keys()].filter((at) => tasks[at].role === "asked");
  return { troubles, asked: asked.length, drawnIn: asked.filter((at) => roles[at] === "given") };
};
