"""Documents that try the LaTeX and Word writers."""

from geomkit.drawing.page import Page
from geomkit.formats.documents.model import (
    Document,
    Equation,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.text.maths import boxed, bracketed, maths, raised, row, sign
from geomkit.text.spans import Box, Span, bold, plain, symbol
from geomkit.text.symbols import prose
from tests.formats.samples import sample

MARKUP = r"[x] \input{nothing} $y$ 5% #1 ^^5cend } { & _ ~ </w:t> <b> &amp;"
COMMAND = "geomkit report 'my file.py' --set a=1"
TEX = r"\hat\varphi_в + \overline{AB} \le \left(\frac{g}{2}\right) \cdot \sqrt[3]{x} \text{ at rest}"


def number(digits):
    return Box("number", digits)


def fraction(over, under):
    return Box("fraction", parts=(over, under))


def root(radicand):
    return Box("root", "√", (radicand,))


def long_sum(count):
    terms = ([sign("+"), number(f"{1000 + n}.25"), sign("×"), number("0.5")] for n in range(count))
    return row(number("1"), *(part for term in terms for part in term))


def friction_radius():
    R, mu = boxed(symbol("R")), boxed(symbol("mu"))
    formula = fraction(row(R, mu), root(row(number("1"), sign("+"), raised(mu, number("2")))))
    return Equation([symbol("rho"), maths(formula), plain("57.47 mm")], plain("the friction circle; (4)"))


def ordinary():
    angle = row(Box("word", "sin"), Box("space"), number("30"), Box("word", "°"))
    signed = row(sign("−"), bracketed(row(boxed(symbol("O'1")), sign("−"), boxed(symbol("M_в"))), "||"))
    rows = [[symbol(f"F_{n}"), plain(f"force number {n}"), plain(f"{n}.5")] for n in range(70)]
    return Document(
        plain("Колодка and α"),
        [
            Heading(plain("The problem")),
            Heading(prose("Find O'1"), 2),
            Paragraph((*bold("Why. "), *prose("Arcs about B''12 give ∠OKC ≈ 3° and M_в, in mm²."))),
            Paragraph(plain("Only assumed.\nA second line."), "aside"),
            Paragraph(plain("Mind this."), "warning"),
            Listing([plain("Join the points."), plain("Halve the line.")]),
            Listing([plain("Begin again.")]),
            Listing([plain("A check.")], is_numbered=False),
            friction_radius(),
            Paragraph(plain("It solves the balance."), is_attached=True),
            Equation(
                [symbol("x"), maths(row(signed, sign("·"), angle)), plain("1.2×10⁻⁵ N·m")], plain("(5)")
            ),
            Equation([symbol("S"), maths(long_sum(4)), maths(long_sum(5)), plain("2 N")]),
            Equation([(Span(TEX, "tex"),), plain("1")]),
            Picture(sample()),
            Table([plain("symbol"), plain("meaning"), plain("value")], rows, right=[2]),
            Verbatim(COMMAND),
        ],
    )


def with_markup():
    """The same markup in each of 12 places."""
    text = plain(MARKUP)
    blocks = [
        Heading(text),
        Paragraph(text),
        Paragraph(bold(MARKUP), "warning"),
        Listing([text]),
        Table([text], [[text], [text]]),
        Verbatim(f"{MARKUP}\n{MARKUP}"),
        Equation([symbol("x"), plain("1")], text),
        Equation([text]),
        Paragraph(plain("nul\x00 漢")),
    ]
    return Document(text, blocks)


def oversized():
    """Each block is too big for the page, or empty."""
    wide, word = long_sum(14), "Wm" * 90
    huge = [wide, fraction(wide, wide), row(number("2"), root(wide)), raised(bracketed(wide), number("2"))]
    numbers = [plain(f"−{n}2345.678") for n in range(25)]
    blocks = [
        Heading(plain(word)),
        *(Equation([symbol("x"), maths(box), plain("1")], plain("a long remark " * 20)) for box in huge),
        Equation([maths(wide), plain("many words " * 30)]),
        Paragraph((*plain(f"{word} and "), *maths(huge[1]), *symbol(word))),
        Table(numbers, [numbers, numbers[:3]], right=range(25)),
        Table([], [[plain(word), plain("Широкая ячейка " * 20), maths(wide)]]),
        Verbatim(f"{word}\n\n  {'--set a=1 ' * 30}"),
        Picture(Page(400, 100, sample().groups)),
        Picture(Page(120, 400, sample().groups)),
        *(Listing([]), Table([], []), Table([plain("alone")], []), Equation([]), Paragraph(()), Verbatim("")),
    ]
    return Document(plain(word), blocks)
