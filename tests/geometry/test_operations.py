"""What an operation declares is all that the rest of the engine needs."""

import re
from gettext import NullTranslations
from pathlib import Path

import pytest

import geomkit
from geomkit import ConstructionError, Sketch
from geomkit.formats.geogebra.names import COMMAND_NAMES
from geomkit.geometry.operation import OPERATIONS
from geomkit.geometry.traits import Compass
from geomkit.importers.geogebra.commands import COMMANDS
from geomkit.importers.jgex.constructions import CONSTRUCTIONS
from geomkit.record.record import record_of
from geomkit.record.wording import definition
from geomkit.text.phrase import translating
from geomkit.text.sentences import jgex


class Bracketing(NullTranslations):
    def gettext(self, message):
        return f"<{message}>"


def fields(phrase):
    return set(re.findall(r"\{(\w+)\}", phrase.singular)) if phrase else set()


@pytest.mark.parametrize("name", OPERATIONS)
def test_a_declaration_names_only_the_arguments(name):
    operation = OPERATIONS[name]
    named = fields(operation.wording) | fields(operation.as_arc)
    named |= set(re.findall(r"(\w+)[,)]", operation.geogebra))
    named |= set(operation.instrument.opening if isinstance(operation.instrument, Compass) else ())
    assert named <= operation.kinds.keys()


def test_nothing_is_chosen_by_the_name_of_an_operation():
    matching = re.compile(r"operation\.name\s*(==|!=|in\b|not in\b)|\bin \w*\.?operation\.name")
    sources = Path(geomkit.__file__).parent.rglob("*.py")
    assert not [source.name for source in sources if matching.search(source.read_text("utf-8"))]


def test_no_exported_label_hides_a_command_that_the_importer_knows():
    declared = {operation.geogebra.partition("(")[0] for operation in OPERATIONS.values()}
    assert COMMANDS.keys() - declared <= COMMAND_NAMES <= COMMANDS.keys()


def test_every_jgex_construction_has_one_caption_in_its_own_letters():
    assert sorted([*jgex.LOCI, *jgex.CAPTIONS]) == sorted(CONSTRUCTIONS)
    for name, phrase in (jgex.LOCI | jgex.CAPTIONS).items():
        assert fields(phrase) <= set(CONSTRUCTIONS[name].signature.split())


def test_definitions_and_failures_are_worded_from_the_catalogue():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 4, 0)
    M, record = s.midpoint("M", A, B), record_of(s)
    with translating(Bracketing()):
        assert definition(record, record.named["M"]) == "<the midpoint of A and B>"
        with pytest.raises(ConstructionError, match="<A, M and B lie on one line>"):
            s.circumcircle(A, M, B)


def test_a_reason_can_be_told_without_its_miss():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 8, 0)
    s.meet("C", s.circle(A, radius=5), s.circle(B, radius=5), left_of=(A, B))
    (need,) = (need for need in record_of(s).named["C"].needs if need.gap)
    assert need.explain(lambda subject: "it", "2 mm") == "it misses it by 2 mm"
    assert need.explain(lambda subject: "it") == "it misses it"
