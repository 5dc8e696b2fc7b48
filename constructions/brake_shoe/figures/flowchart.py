"""Fig. 10: the eleven boxes of the paper's program, in our words."""

from geomkit import Inputs, Plate

_BOXES = (
    "Find O1, halfway from O to the face's middle C. Draw the circle of unique points about it, through O, "
    "and the friction circles about O, of radius r = Rμ/√(1 + μ²).",
    "Cut the friction circles with the circle of unique points, for six points: "
    "K(0.05), K(0.2), K(0.4), K'(0.05), K'(0.2) and K'(0.4).",
    "Put the worn tops B'1 and B'2 on the arc about A through B. "
    "Arcs of radius R about A and about each top meet at O'1 and O'2.",
    "Cut the hinge's path about E with arcs about O, of radii O'1D and O'2D, for the hinges D1 and D2.",
    "About D1 and D2, strike the distance from D to A on the wheel, for the lower ends A1 and A2.",
    "From A1 and A2, strike the chord of half the face on the wheel, for the middles C1 and C2.",
    "Divide each hanger so that l1/l2 = a/b = q, for φ0, φ1 and φ2. "
    "The lines to these from the unique points "
    "cut the face at the centres of wear H_forward and H_reverse.",
    "For each Δl, close the force polygon for F, and find the moment M = F·δ in each direction.",
)


def plate(inputs: Inputs) -> Plate:
    from geomkit import Flowchart

    chart = Flowchart().box(
        "1. Read the shoe's points A, B and D, the radius R, the wrap g and each μ.", kind="data"
    )
    for number, words in enumerate(_BOXES, 2):
        chart.box(f"{number}. {words}", name=str(number))
    chart.box("10. Count the loop. Another μ?", kind="decision", name="10").arrow("10", "2", "yes")
    chart.box("11. Stop, and print the results.", kind="terminal", arrow="no")
    caption = (
        "The boxes and their order are the paper's, and the words are ours. "
        "Where the loop returns is inferred: "
        "the paper's step 10 repeats for each μ, which first enters in box 2. "
        "Boxes 2, 4 and 5 are given without their misprints."
    )
    return Plate(chart, caption=caption)
