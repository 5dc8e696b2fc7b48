"""The flow chart of the paper's program (Fig. 3)."""

from geomkit import Flowchart


def flowchart() -> Flowchart:
    chart = Flowchart().box("Start", kind="terminal")
    chart.box("Read r0, Δ, L, Q and both materials", kind="data")
    chart.box("U2 = 0; α0 from (18) and U12 from (19)")
    chart.box("Print n, α_n, U2, U12 and p_max", kind="data", name="print")
    chart.box("U12 at the limit?†", kind="decision", name="limit")
    chart.box("Stop†", kind="terminal", beside="limit", arrow="yes")
    chart.box("Choose the starting factor K", arrow="no")
    chart.box("Find the integrals of (24)", name="integrals")
    chart.box("Find u12 and u2, the right sides of (24)")
    chart.box("Accurate, by (25)?", kind="decision", name="settled")
    chart.box("Choose a block of Δn revolutions", arrow="yes")
    chart.box("Add u2·Δn to U2, and u12·Δn to U12")
    chart.box("Find the new α_n from (16)", name="angle")
    return chart.arrow("settled", "integrals", "no").arrow("angle", "print")
