"""An author's TeX, as pdflatex is sure to take it with amsmath and amssymb.

A plate reads far more commands than those packages have, and forgives slips that stop TeX. So a formula is
passed on only if all of it is in the small grammar here. Any other is drawn.
"""

import re

from geomkit.text.symbols import GREEK

_LATIN_LOOKING = "Alpha Beta Epsilon Zeta Eta Iota Kappa Mu Nu Omicron omicron Rho Tau Chi"  # TeX has none


def _commands(names: str) -> set[str]:
    return {"\\" + name for name in names.split()}


_OPERATORS = _commands(  # these may take \limits
    """sum prod coprod int iint iiint oint bigcup bigcap bigvee bigwedge bigoplus bigotimes lim liminf limsup
    max min sup inf det gcd sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln lg log arg
    deg dim ker"""
)
_FENCES = set("()[]|./") | _commands(
    "{ } | langle rangle lfloor rfloor lceil rceil lbrace rbrace vert Vert lvert rvert lVert rVert"
)
_SYMBOLS = (
    _commands(" ".join(GREEK)) - _commands(_LATIN_LOOKING)
    | _OPERATORS
    | _FENCES
    | _commands(
        """varepsilon vartheta varkappa varpi varrho varsigma varphi varGamma varDelta varTheta varLambda
        varXi varPi varSigma varPhi varPsi varOmega ell hbar imath jmath Re Im aleph partial nabla infty prime
        emptyset varnothing forall exists neg angle measuredangle sphericalangle triangle square Box surd top
        bot pm mp times div cdot ast star circ bullet oplus ominus otimes odot cap cup vee wedge land lor
        setminus backslash dagger le leq leqslant ge geq geqslant ne neq ll gg lesssim gtrsim approx sim simeq
        cong equiv doteq triangleq propto perp parallel nparallel mid in notin ni subset subseteq supset
        supseteq frown smile therefore because to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow
        Leftarrow Leftrightarrow longrightarrow longleftarrow Longrightarrow implies iff uparrow downarrow
        updownarrow nearrow searrow swarrow nwarrow curvearrowleft curvearrowright circlearrowleft
        circlearrowright dots ldots cdots vdots ddots colon bmod quad qquad , : ; ! % $ # & _
        displaystyle textstyle scriptstyle scriptscriptstyle"""
    )
    | {"\\ "}
)
_SIZED = _commands("big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr")  # before a fence
_ARGUMENT_COUNTS = dict.fromkeys(
    _commands(
        """mathrm mathbf mathit mathsf mathtt mathfrak boldsymbol operatorname hat check tilde acute grave dot
        ddot dddot breve bar vec mathring widehat widetilde overline underline overrightarrow overleftarrow
        overleftrightarrow overbrace underbrace xrightarrow xleftarrow pmod phantom"""
    ),
    1,
) | dict.fromkeys(_commands("frac dfrac tfrac binom overset underset stackrel"), 2)
_CAPITALS_ONLY = _commands("mathcal mathbb")  # their fonts have other signs in the places of the rest
_WORDS = _commands("text textrm textbf textit textsf texttt mbox")
_SAME_AS = {
    r"\degree": "°", r"\bm": r"\boldsymbol", r"\lt": "<", r"\gt": ">", "′": "'", "″": "''", "‴": "'''",
}  # fmt: skip
_SYNTAX = set("\\{}^_&$%#'")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\?.")
_DEEPEST = 20  # groups: TeX has room for 255, and each of ours may cost it several


class _UnsureError(Exception):
    pass


def for_pdflatex(tex: str) -> str | None:
    """The same formula, or None if pdflatex might refuse it. Characters beyond ASCII stay as they are."""
    tokens = [same for token in _TOKEN.findall(tex) for same in _TOKEN.findall(_SAME_AS.get(token, token))]
    try:
        return _Reader(tokens).row("")
    except _UnsureError:
        return None


class _Reader:
    """Each method takes one construct off the tokens, and gives its source."""

    def __init__(self, tokens: list[str]) -> None:
        self.waiting, self.depth = tokens[::-1], 0

    def row(self, end: str) -> str:
        source = ""
        while self._next() != end:
            if self._next() not in ("^", "_", "'"):
                source += self._take() if self._next() == " " else self._nucleus()
            source += self._scripts()
        self._take()
        return source

    def _next(self) -> str:
        return self.waiting[-1] if self.waiting else ""

    def _take(self) -> str:
        return self.waiting.pop() if self.waiting else ""

    def _spaces(self) -> str:
        source = ""
        while self._next() == " ":
            source += self._take()
        return source

    def _scripts(self) -> str:
        """TeX takes one above and one below. Primes count as the start of the one above."""
        source, marks = self._spaces(), ""
        while self._next() in ("^", "_", "'"):
            marks += (mark := self._take())
            source += mark + ("" if mark == "'" else self._argument())
            source += (gap := self._spaces())
            marks += gap[:1] if mark == "'" else ""
        _require(re.fullmatch(r"_?('*\^|'+ ?)?|('*\^|'+ ?)_", marks))
        return source

    def _argument(self) -> str:
        self._spaces()
        is_group, source = self._next() == "{", self._nucleus()
        return source if is_group else f"{{{source}}}"

    def _nucleus(self) -> str:
        self.depth += 1
        _require(self.depth <= _DEEPEST)
        source = self._begun_by(self._take())
        self.depth -= 1
        return source

    def _begun_by(self, token: str) -> str:
        if token == "{":
            return "{" + self.row("}") + "}"
        if token in _ARGUMENT_COUNTS:
            return token + "".join(self._argument() for _ in range(_ARGUMENT_COUNTS[token]))
        if token in _CAPITALS_ONLY:
            _require(re.fullmatch("{[A-Z ]*}", letters := self._argument()))
            return token + letters
        if token in _WORDS:
            return token + self._words()
        if token in _SIZED:
            return token + self._fence()
        if token == r"\left":
            return token + self._fence() + self.row(r"\right") + r"\right" + self._fence()
        if token == r"\sqrt":
            self._spaces()
            if self._next() == "[":
                token += self._take() + "{" + self.row("]") + "}]"
            return token + self._argument()
        if token in _OPERATORS and self._next() in (r"\limits", r"\nolimits"):
            return self._ended(token + self._take())
        _require(token in _SYMBOLS or (len(token) == 1 and token not in _SYNTAX))
        return self._ended(token)

    def _ended(self, token: str) -> str:
        """A command's name must not run into a letter that follows."""
        return token + " " if token[1:2].isalpha() and self._next().isalpha() else token

    def _fence(self) -> str:
        self._spaces()
        _require(self._next() in _FENCES)
        return self._ended(self._take())

    def _words(self) -> str:
        self._spaces()
        _require(self._take() == "{")
        source = ""
        while (token := self._take()) != "}":
            is_letter = len(token) == 1 and (token == "'" or token not in _SYNTAX)
            _require(is_letter or token in (r"\%", r"\&", r"\#", r"\$", r"\_", r"\,", "\\ "))
            source += token
        return f"{{{source}}}"


def _require(condition: object) -> None:
    if not condition:
        raise _UnsureError
