"""A workbook's cells mean what the spreadsheet shows."""

import zipfile

import openpyxl
import pytest

from geomkit import InputError, read_table
from tests.cli.drawing_support import geomkit
from tests.cli.test_params import values

PARAMETERS = ["name", "value", "unit"]


def workbook(folder, *rows, merged=(), edits=()):
    """A pair is a value and its number format. `edits` replace text in the file's XML."""
    book = openpyxl.Workbook()
    for number, row in enumerate(rows, 1):
        for column, each in enumerate(row, 1):
            value, shown = each if isinstance(each, tuple) else (each, "General")
            book.active.cell(number, column, value).number_format = shown
    for each in merged:
        book.active.merge_cells(each)
    book.save(path := folder / "book.xlsx")
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode().replace("<v />", "<v></v>") for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            for old, new in edits:
                text = text.replace(old, new)
            archive.writestr(name, text)
    return path


@pytest.mark.parametrize("unit", ["%", "percent", "-", None])
@pytest.mark.parametrize("cell", [(0.07, "0%"), (0.07, "0.0\\ %;[Red]\\-0.0\\ %"), (7, '0"%"'), "7%"])
def test_a_percentage_is_what_it_shows(tmp_path, cell, unit):
    path = workbook(tmp_path, PARAMETERS, ["friction", cell, unit])
    assert values("--params", path)["friction"] * 100 == 7


@pytest.mark.parametrize("header", ["share", "share, %"])
def test_a_column_of_percentages_is_read_in_either_unit(tmp_path, header):
    path = workbook(tmp_path, [header], [(0.12345, "0%")], [(-1, "0%;(0%)")], [0.12345])
    last = 0.12345 if "%" in header else 12.345
    assert read_table(path, {"share": ""}).columns["share"] == pytest.approx([0.12345, -1, last / 100])
    assert read_table(path, {"share": "%"}).columns["share"] == [12.345, -100, 0.12345]


@pytest.mark.parametrize(
    "cell",
    [
        (11, '0.0 "kN"'),
        (11, "0\\ \\k\\N"),
        (11, 'General" кН"'),
        (11, "0 [$kN-409]"),
        (11000, '#,##0.0," kN"'),
        (11000, "#,##0.00_);[Red](#,##0.00)"),
        (11000, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??_-;_-@_-'),
        (11000, "0.00E+00"),
        (11000, "# ?/?"),
        (11000, "@"),
    ],
)
def test_a_unit_in_the_format_counts_and_other_formats_do_not(tmp_path, cell):
    assert values("--params", workbook(tmp_path, PARAMETERS, ["push", cell]))["push"] == 11000


@pytest.mark.parametrize("cell", [(12000, '0 "pcs"'), (12000, '0.0,"k"'), (12000, '0 "days"')])
def test_a_word_in_the_format_of_a_plain_number_changes_nothing(tmp_path, cell):
    assert read_table(workbook(tmp_path, ["count"], [cell]), {"count": ""}).columns["count"] == [12000]


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ([PARAMETERS, ["push", (11000, '"kN "0')]], "row 2: the format of value adds 'kN'"),
        ([PARAMETERS, ["push", (11000, '0 "kilo"')]], "row 2: the format of value adds 'kilo'"),
        ([["name", "value"], ["push", 11000, "kN"]], "a column holds units, such as kN"),
        ([["name", "value", "UoM"], ["push", 11000, "[kN]"]], "a column holds units, such as kN"),
    ],
)
def test_a_unit_that_is_not_read_is_warned_of(tmp_path, capsys, rows, warning):
    assert geomkit("run", "brake-shoe", "--params", workbook(tmp_path, *rows)) == 0
    assert warning in capsys.readouterr().err


def test_the_digits_in_a_units_cell_never_join_the_value(tmp_path, capsys):
    assert (
        geomkit("run", "brake-shoe", "--params", workbook(tmp_path, PARAMETERS, ["push", 1, "500 kN"])) == 2
    )
    assert "Has a comma cut the value in two?" in capsys.readouterr().err


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path):
    rows = PARAMETERS, ["push", 11, "kN"], ["weight", 0.2], ["friction", 0.3]
    read = values("--params", workbook(tmp_path, *rows, merged=["C2:C3"]))
    assert (read["push"], read["weight"], read["friction"]) == (11000, 200, 0.3)


def test_a_header_may_be_merged_down_beside_its_units(tmp_path):
    path = workbook(tmp_path, ["run", "top"], [None, "cm"], [1, 2], merged=["A1:A2"])
    assert read_table(path, {"run": "km", "top": "mm"}).columns == {"run": [1], "top": [20]}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (['="push"', "=1+1"], "row 3, name: the cell has a formula with no stored value"),
        (["push", "=1+1"], "row 3, value: the cell has a formula with no stored value"),
        (["push", 11, '="kN"'], "row 3, unit: the cell has a formula with no stored value"),
        (["push", (11000, "#,##0,"), "kN"], "row 3, value: the cell's format shows thousands"),
        (["push", (0.2, "0%")], "must be a force"),
        (["push", (0.2, "0%"), "kN"], "both in % and in kN"),
    ],
)
def test_a_doubtful_parameter_is_refused(tmp_path, capsys, row, message):
    assert (
        geomkit("run", "brake-shoe", "--params", workbook(tmp_path, PARAMETERS, ["friction", 0.2], row)) == 2
    )
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("edits", [(), [("<v></v>", "<v>0</v>")]], ids=["nothing", "a zero for each"])
def test_a_reading_of_formulas_that_were_never_calculated_is_refused(tmp_path, capsys, edits):
    rows = ["distance", "top", "bottom"], [0, 65, 65], ["=A2+9", "=B2-2", "=C2-1"], [20, 60, 62]
    assert geomkit("forecast", workbook(tmp_path, *rows, edits=edits)) == 2
    assert "row 3, distance: the cell has a formula with no stored value" in capsys.readouterr().err


def test_a_header_of_formulas_is_explained(tmp_path):
    with pytest.raises(InputError, match="In row 1, the cell has a formula with no stored value"):
        read_table(workbook(tmp_path, ["=X1"], [1]), {"top": "mm"})


def test_stored_values_and_unwanted_formulas_are_no_fault(tmp_path):
    edits = [
        ("<f>1-1</f><v></v>", "<f>1-1</f><v>0</v>"),
        ('r="A3"', 'r="A3" t="str"'),
        (' fullCalcOnLoad="1"', ""),
    ]
    rows = ["top", "note"], ["=1-1", "=A2"], ['=""'], [5], [None, "=SUM(A2:A4)"]
    assert read_table(workbook(tmp_path, *rows, edits=edits), {"top": "mm"}).columns == {"top": [0, 5]}


def test_a_header_keeps_the_brackets_of_its_unit(tmp_path):
    path = workbook(tmp_path, ["a (mm³/(N·m))", "b, mm3/Nm", "c [(N·m)/rad]"], [1, 2, 3])
    wanted = {"a": "mm³/(kN·m)", "b": "mm³/(N·m)", "c": "N·mm/rad"}
    assert read_table(path, wanted).columns == {"a": [1000], "b": [2], "c": [3000]}
