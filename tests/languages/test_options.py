"""The options `lang` and `digits`, a user's catalogue, and `strings`."""

import re
import warnings
from io import StringIO

import pytest
from babel.messages.pofile import read_po
from pypdf import PdfReader

import geomkit
from geomkit import Command, InputError, Plate, Plot, Sketch, load, strings
from geomkit.cli import main
from geomkit.cli.parsing import _configure
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import wrap
from geomkit.errors import RunWarning
from geomkit.text.spans import plain
from geomkit.text.symbols import as_plain
from tests.languages.support import catalogue, shown

OWN = {"A lever": "Важіль", "Lay off {length} from A.": "Відкладіть {length} від A.", "pivot": "опора"}


def lever():
    s = Sketch("A lever")
    A = s.point("A", 0, 0)
    with s.step("Lay off 123.45 mm from A."):
        B = s.point("B", s.param("l", 123.45, unit="mm"), 0)
        s.segment(A, B)
        s.mark.dimension(A, B)
        s.calculate("F", 16737 * s["l"] / 123.45, unit="N")
    s.style(A, label="pivot")
    return s


def drawn(tmp_path, figure=None, **options):
    (figure or lever()).save(tmp_path / "plate.svg", **options)
    return shown(tmp_path / "plate.svg")


@pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")
def test_a_saved_sketch_is_drawn_from_a_users_catalogue_and_stays_english(tmp_path):
    s = lever()
    s.save(tmp_path / "before.json")
    lang = catalogue(tmp_path, OWN)
    assert {"Важіль", "опора", "123,5 мм"} <= set(drawn(tmp_path, load(tmp_path / "before.json"), lang=lang))
    (sheet,) = s.save_steps(tmp_path / "steps", lang=lang)
    assert "Крок 1/1. Відкладіть 123,45 мм від A." in shown(sheet)
    s.save(tmp_path / "after.json", lang=lang)
    assert (tmp_path / "after.json").read_bytes() == (tmp_path / "before.json").read_bytes()
    assert {"A lever", "pivot", "123.5 mm"} <= set(drawn(tmp_path, s))


@pytest.mark.parametrize("lang", [None, "en", "en-GB"])
def test_english_is_the_default(tmp_path, lang):
    assert drawn(tmp_path, lang=lang) == drawn(tmp_path)


@pytest.mark.parametrize("lang", ["uk", "uk_UA", "UK"])
def test_text_with_no_translation_gets_one_warning(tmp_path, lang):
    with pytest.warns(RunWarning, match="no translation of .*'A lever'") as caught:
        assert {"A lever", "123,5 мм"} <= set(drawn(tmp_path, lang=lang))
    assert sum(warning.category is RunWarning for warning in caught) == 1


@pytest.mark.parametrize(("language", "length"), [("de", "123,5 mm"), ("ja", "123.5 mm"), ("", "123.5 mm")])
def test_the_decimal_sign_is_that_of_the_catalogues_language(tmp_path, language, length):
    assert length in drawn(tmp_path, lang=catalogue(tmp_path, OWN, language=language))


def test_a_methods_sketch_takes_its_catalogue(tmp_path):
    sketch = geomkit.method("ball-ramp-brake").sketch()
    with warnings.catch_warnings(action="error", category=RunWarning):
        assert not re.search("[a-z]{4}", " ".join(drawn(tmp_path, sketch, lang="uk")))


def test_a_plots_words_and_ticks(tmp_path):
    plot = Plot(x=("pivot", "mm"), y=("F", "kN")).curve([0, 0.5], [0, 0.5], legend="A lever")
    texts = drawn(tmp_path, Plate(plot), lang=catalogue(tmp_path, OWN))
    assert {"Важіль", "0,2"} <= set(texts)
    assert not re.search(r"[a-z]|\d\.\d", " ".join(texts))


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        (b"", "no entries"),
        (b'msgid "a"\nmsgstr "\xe0"', "UTF-8"),
        (b'msgid "a"\nmsgstr "b"\nnonsense', "Line 3"),
        (b'msgid "Cut {a}"\nmsgstr "Cut {b}"', r"Line 1.*\{b\}"),
        (b'msgid "Cut {a}"\nmsgstr "Cut"', r"lacks \{a\}"),
        (b'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=open(n);\\n"', "header"),
        (b'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=1%(n-1);\\n"', "header"),
        (b"\xde\x12\x04\x95\0\0", r"compiled \.mo"),
        (b'msgid "a"\nmsgstr Hebel', "Line 2 needs .* quotes"),
        (b'msgid "a"\nmsgstr ""\n"Hebel', "Line 3 needs .* quotes"),
        (b'msgid "a"\nmsgstr "Hebel\\"', "Line 2 needs .* quotes"),
        (b'msgid "a"\nmsgstr "Hebel" # mine', "Line 2 needs .* quotes"),
        (b'msgid "a"\nmsgstr ""\n\nmsgid "a"\nmsgstr "b"', "Line 4 repeats"),
        (b'msgid "a"\nmsgstr "\\text{b}"', "Line 1: type each backslash twice"),
        (b"#" * 5_000_001, "5 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_catalogue_is_refused_with_its_cause(tmp_path, contents, cause):
    (path := tmp_path / "bad.po").write_bytes(contents)
    with pytest.raises(InputError, match=rf"bad\.po.*{cause}"):
        drawn(tmp_path, lang=path)
    assert not (tmp_path / "plate.svg").exists()


@pytest.mark.parametrize(("lang", "cause"), [("de", "language 'de'.*en, uk"), ("no.po", "no.po"), (3, "3")])
def test_an_unknown_language_is_refused(tmp_path, lang, cause):
    with pytest.raises(InputError, match=cause):
        drawn(tmp_path, lang=lang)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_catalogue_from_windows_opens(tmp_path, encoding):
    path = catalogue(tmp_path, OWN)
    path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    assert "Важіль" in drawn(tmp_path, lang=path)


def entries(text):
    return {
        message.id: message.string for message in read_po(StringIO(text), abort_invalid=True) if message.id
    }


def test_strings_lists_a_sketchs_text_and_then_the_engines():
    s = lever()
    s.warn_if(s["l"] > 200, "a lever of {} mm is too long", s["l"])
    listed = entries(strings(s))
    own = ["A lever", "Lay off 123.45 mm from A.", "pivot", "a lever of {value1} mm is too long"]
    assert list(listed)[:4] == own
    assert {"Why", ("{count} more", "{count} more")} <= listed.keys()
    assert not any(map(any, listed.values()))
    assert entries(strings(s, lang="uk")) == dict.fromkeys(own, "")


def test_strings_lists_a_name_as_a_reader_sees_it():
    s = lever()
    s.result("strut_length", s["l"])
    assert "strut length" in entries(strings(s, lang="uk"))


def test_strings_keeps_what_is_translated_and_starts_a_new_language(tmp_path):
    assert entries(strings(lever(), lang=catalogue(tmp_path, OWN))) == OWN
    polish = read_po(StringIO(strings(lever(), lang="pl")))
    assert (polish.locale_identifier, polish.get("{count} more").string) == ("pl", ("", "", ""))


def test_strings_loses_nothing_of_a_users_catalogue(tmp_path):
    others = {"Why": "Навіщо", "another sketch": "інший ескіз", ("genitive", "опора"): "опори"}
    path = catalogue(tmp_path, {"pivot": "опора"} | others)
    unsure = '# Ask Olena.\n#, fuzzy\nmsgid "A lever"\nmsgstr "Важіль"'
    path.write_text(f"{path.read_text('utf-8')}\n{unsure}\n", "utf-8")
    listed = strings(lever(), lang=path)
    assert unsure in listed
    assert entries(listed) == entries(path.read_text("utf-8")) | {"Lay off 123.45 mm from A.": ""}


def test_the_command_prints_the_catalogue(tmp_path, capsys):
    lever().save(path := tmp_path / "lever.json")
    assert main(["list", str(path), "--strings", "--lang", "uk"]) == 0
    assert "A lever" in entries(capsys.readouterr().out)
    assert main(["list", "--strings"]) == 2


@pytest.mark.parametrize(
    ("digits", "length", "force"), [(None, "123.5", "16737"), (2, "120", "17000"), (6, "123.45", "16737")]
)
def test_digits(tmp_path, digits, length, force):
    assert f"{length} mm" in drawn(tmp_path, digits=digits)
    (sheet,) = lever().save_steps(tmp_path, digits=digits)
    assert any(line.endswith(f"{force} N") for line in shown(sheet))


@pytest.mark.parametrize(("unit", "stated"), [("mm", "(1:2.5)"), ("N", "(1 mm = 2.5 N)")])
def test_few_digits_leave_a_scale_true(tmp_path, unit, stated):
    s = Sketch("A lever")
    with s.diagram("side", unit=unit, scale=2.5):
        s.segment(s.point("A", 0, 0), s.point("B", 200, 50))
    assert any(text.endswith(stated) for text in drawn(tmp_path, s, digits=1))


def test_a_warning_keeps_its_digits_and_is_english_on_the_terminal(tmp_path):
    s = lever()
    with s.step("pivot"), warnings.catch_warnings(action="ignore"):
        s.warn_if(s["l"] > 123, "{} is over 123", s["l"])
    lang = catalogue(tmp_path, OWN | {"{l} is over 123": "{l} понад 123"})
    written = geomkit.write_steps(s, tmp_path, lang=lang, digits=2)
    assert any(line.endswith("123,5 понад 123") for line in shown(tmp_path / "step-02.svg"))
    assert written.warnings == ("123.5 is over 123",)


@pytest.mark.parametrize("digits", [0, 13, 2.5, "3", True])
def test_digits_are_a_small_whole_number(tmp_path, digits):
    with pytest.raises(InputError, match="digits must be a whole number from 1 to 12"):
        drawn(tmp_path, digits=digits)


@pytest.mark.parametrize("value", ["12,5 мм", "3×10⁻⁵ кН·м", "40 lbf", "5 %", "2 об/хв"])
def test_a_number_never_parts_from_its_unit(value):
    text = plain(f"довжина дорівнює {value} завжди")
    widths = range(round(measure(plain(value), 2.5).width) + 2, 70)
    assert all(any(value in as_plain(line) for line in wrap(text, 2.5, width)) for width in widths)


def test_a_styles_key_that_matches_nothing_gets_a_warning(tmp_path):
    style = tmp_path / "style.toml"
    style.write_text('[phrases]\npivot = "x"\nlever = "x"\nStep = "x"\nWhy = "x"\nmm = "x"\npivto = "x"')
    with pytest.warns(RunWarning, match=r"the style's phrase 'mm', phrase 'pivto'\.$"):
        drawn(tmp_path, style=style)
    style.write_text('[labels]\nF = "P"\nQ = "P"')
    with pytest.warns(RunWarning, match=r"the style's label 'Q'\.$"):
        drawn(tmp_path, Plate(Plot(x="x", y="F").curve([0, 1], [0, 1])), style=style)


@pytest.mark.filterwarnings("error::geomkit.errors.RunWarning")
def test_a_phrase_that_was_used_gets_no_warning(tmp_path):
    s, style = lever(), tmp_path / "style.toml"
    with s.step("Check it."), warnings.catch_warnings(action="ignore"):
        s.warn_if(s["l"] > 100, "a lever of {} mm is long", s["l"])
    style.write_text('[phrases]\n"a lever of 123.5 mm is long" = "Too long"')
    assert "Warning: Too long" in shown(s.save_steps(tmp_path, style=style)[-1])
    style.write_text('[phrases]\nmm = "millimetres"')
    plate = Plate(Plot(x=("x", "mm"), y="F").curve([0, 1], [0, 1]))
    assert any("millimetres" in text for text in drawn(tmp_path, plate, style=style))


@pytest.mark.slow
def test_a_key_for_only_some_of_the_figures_gets_its_warning(tmp_path):
    (style := tmp_path / "style.toml").write_text(
        '[phrases]\npivot = "x"\n[figures.ball-ramp-brake.phrases]\npivot = "x"\nball = "x"'
    )
    with pytest.warns(RunWarning, match=r"the style's phrase 'pivot'\.$"):
        geomkit.write_figures([lever(), "ball-ramp-brake/fig-01"], tmp_path, style=style)


@pytest.mark.slow
@pytest.mark.filterwarnings("error::geomkit.errors.RunWarning")
def test_a_worksheet_takes_a_style_that_names_what_only_other_figures_have(tmp_path):
    written = geomkit.write_worksheet("brake-shoe", tmp_path / "sheet.pdf", lang="uk", style="paper")
    assert "ф" in "".join(page.extract_text() for page in PdfReader(written.path).pages).split()


def test_a_methods_command_keeps_an_option_of_its_own():
    from argparse import ArgumentParser

    def configure(parser):
        parser.add_argument("--height", type=float)

    seen, parser = [], ArgumentParser()
    _configure(Command("lift", help="", configure=configure, run=seen.append, draws=True), None, parser)
    options = parser.parse_args(["--height", "3", "--digits", "2"])
    options.run(options)
    assert (seen[0].height, seen[0].drawing) == (
        3,
        {"bare": False, "mono": False, "style": None, "digits": 2},
    )


def test_a_sketch_in_ukrainian_gets_an_english_catalogue(tmp_path):
    s = Sketch("Важіль")
    s.point("A_тр", 0, 0)
    assert entries(strings(s, lang="uk")) == {}
    assert entries(strings(s, lang="en")) == {"Важіль": ""}
    assert "A lever" in drawn(tmp_path, s, lang=catalogue(tmp_path, {"Важіль": "A lever"}, language="en"))


@pytest.mark.parametrize("dropped", ["b", "б", "(б)"])
def test_panels_have_the_languages_letters(tmp_path, dropped):
    plate = Plate(*(Plot(x="x", y="y").curve([0, 1], [0, 1]) for _ in range(3)))
    letters = [text for text in drawn(tmp_path, plate, lang="uk", drop=dropped) if text.startswith("(")]
    assert letters == ["(а)", "(в)"]


@pytest.mark.parametrize("option", [{"height": 100}, {"drop": "a"}, {"keep": "I"}])
def test_a_worksheet_refuses_what_only_a_plate_takes(tmp_path, option):
    with pytest.raises(InputError, match=f"takes no {next(iter(option))}"):
        geomkit.write_worksheet(lever(), tmp_path / "sheet.pdf", **option)
