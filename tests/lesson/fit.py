"""Takes a lesson through its presets and steps, and lists what doesn't fit the window."""

from pathlib import Path

SCREENS = [(1366, 768), (1280, 720), (1920, 1080)]
PHONES = [(390, 800), (360, 640), (800, 390), (640, 360)]

_MEASURE = Path(__file__).with_name("fit.js").read_text(encoding="utf-8")
_WALK = f"""async () => {{
  const measure = {_MEASURE};
  const found = [];
  for (const dot of document.querySelectorAll("#dots button")) {{
    dot.click();
    await null; // the page fits itself once the step has turned
    const step = document.querySelector("#position").textContent;
    do {{
      found.push({{ step, ...measure() }});
      if (document.querySelector("#move").hidden) break;
      document.querySelector("#next").click();
      await null;
    }} while (document.querySelector("#position").textContent === step);
  }}
  return found;
}}"""
_SLIDE = """() => [...document.querySelectorAll("[type=range]")].flatMap((slider) => {
  const isSeen = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const found = [0.2, 0.8].map((y) => document.elementFromPoint(left + width / 2, top + y * height));
    return found.every((other) => element.contains(other));
  };
  slider.scrollIntoView({ block: "center" });
  const top = slider.getBoundingClientRect().top;
  slider.value = Number(slider.value) + Number(slider.step) * (slider.value === slider.max ? -1 : 1);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  const others = document.querySelectorAll("#stage, #legend li, #result-rows tr:first-child td");
  const faults = [slider, ...others].flatMap((at) => (isSeen(at) ? [] : `hides ${at.id || at.tagName}`));
  if (Math.abs(slider.getBoundingClientRect().top - top) > 1) faults.push("jumps");
  document.querySelector("#reset").click();
  return faults.map((fault) => `${slider.name} ${fault}`);
})"""
_SETTLED = "() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


def settle(reader):
    reader.page.evaluate(_SETTLED)


def resize(reader, width, height):
    reader.page.set_viewport_size({"width": width, "height": height})
    settle(reader)


def misfits(reader, least=0.5):
    """Of every step or move. `least` is the share of the window's height that the figure must have."""
    settle(reader)
    steps = reader.page.evaluate(_WALK)
    faults = [f"{step['step']}: {fault}" for step in steps for fault in step["faults"]]
    places = {tuple(step["figure"]) for step in steps}
    if len(places) > 1:
        faults.append(f"the figure moves: {places}")
    if (height := min(place[3] for place in places)) < least * reader.page.viewport_size["height"]:
        faults.append(f"the figure is only {height} px high")
    return faults


def screens_by_preset(reader):
    """Opens each preset in turn. The first is for every screen, and the others for the usual one."""
    for place, name in enumerate(reader.page.locator("#preset option").all_text_contents()):
        reader.page.evaluate(
            """(place) => {
              const select = document.querySelector("#preset");
              select.selectedIndex = place;
              select.dispatchEvent(new Event("change"));
            }""",
            place,
        )
        yield name, SCREENS[:1] if place else SCREENS


def hidden_while_sliding(reader):
    """Moves each slider as a thumb would, and lists what isn't in sight then, or doesn't keep still."""
    return reader.page.evaluate(_SLIDE)
