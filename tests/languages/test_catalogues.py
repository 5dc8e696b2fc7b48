"""The shipped Ukrainian is whole."""

import re
from io import StringIO
from pathlib import Path

import pytest
from babel.messages.pofile import read_po

import geomkit
from geomkit.formats.catalogues import read_catalogue
from geomkit.methods.registry import method_names
from geomkit.text.extraction import engine_phrases
from tests.languages.leaks import drawn, faults, leaks_in

ENGINE = Path(geomkit.__file__).parent / "text/languages/uk.po"
METHODS = [geomkit.method(name) for name in method_names()]
FILES = [ENGINE, *(method.languages["uk"] for method in METHODS)]
CASES = {"genitive", "accusative", "instrumental", "locative"}


def keys(path):
    return {(message.context, message.text) for message in read_catalogue(path).messages}


def test_the_engines_catalogue_has_every_phrase_and_no_other():
    phrases = {(phrase.context, phrase.singular) for phrase in engine_phrases()}
    assert {key for key in keys(ENGINE) if key[0] not in {*CASES, "subscript"}} == phrases


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.parent.name)
def test_a_translation_has_the_fields_and_forms_of_its_source(path):
    """The reader refuses fields that differ, except those of a plural's count or in a subscript."""
    messages = read_catalogue(path).messages
    assert len(messages) == len(re.findall("^msgid ", path.read_text("utf-8"), re.MULTILINE)) - 1
    assert all(len(message.forms) == (3 if message.plural else 1) for message in messages)
    forms = " ".join(form for message in messages for form in message.forms)
    assert set(re.findall(r"\{\w+:(\w+)\}", forms)) <= CASES
    mixed = re.findall(r"\b[а-яіїєґ]{2,}[a-z]\w*|\b[a-z]{2,}[а-яіїєґ]\w*", forms)
    assert mixed == []  # a Latin look-alike in a Cyrillic word


@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_a_paper_leaves_the_engines_phrases_alone(method):
    assert {key for key in keys(method.languages["uk"]) & keys(ENGINE) if key[0] is None} == set()


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_no_text_of_a_paper_lacks_a_translation(method):
    listed = [message for message in read_po(StringIO(geomkit.strings(method, lang="uk"))) if message.id]
    assert len(listed) > 100
    assert [message.id for message in listed if not any(message.string)] == []


@pytest.mark.slow
@pytest.mark.parametrize("figure", [f"{m.name}/{figure.name}" for m in METHODS for figure in m.figures])
def test_no_english_is_left_on_a_plate_or_a_step(figure):
    assert faults(*drawn(figure)) == []


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_nor_on_the_moves_in_the_papers_notation(method):
    assert faults(*drawn(method.name, style="paper", moves=True)) == []


@pytest.mark.parametrize("line", ["коло about O", "F = 3 kN", "R = 2,5 m", "μ = 0.2", "H_forward", "tan α"])
def test_the_search_finds_english(line):
    assert leaks_in(line)
