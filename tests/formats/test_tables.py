import csv
import datetime
import math
import warnings

import openpyxl
import pytest

from geomkit import GeomkitWarning, InputError, read_table, write_table

COLUMNS = {"distance": "km", "top": "mm", "shoe": None}
CLEAN = {"distance": [500, 12500], "top": [64.5, 60], "shoe": ["Ліва", "Ліва"]}


def read(tmp_path, content):
    path = tmp_path / "wear.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(path, COLUMNS, optional=["shoe"], aliases={"top": ["top thickness"]})


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    return (tmp_path / "book.xlsx").read_bytes()


SAVED_AS = {
    "clean": "distance,top,shoe\n500,64.5,Ліва\n12500,60,Ліва\n",
    "semicolons": "distance;top;shoe\n500;64,5;Ліва\n12500;60;Ліва",
    "tabs": "distance\ttop\tshoe\r\n500\t64,5\tЛіва\r\n12500\t60\tЛіва\r\n",
    "aligned": "distance   top   shoe\n     500  64.5   Ліва\n   12500  60     Ліва \n",
    "old line ends": "distance,top,shoe\r500,64.5,Ліва\r12500,60,Ліва\r",
    "title": 'sep=,\n"Depot 4: top, and distance"\n\ndistance,top,shoe\n500,64.5,Ліва\n,,\n\n12500,60,Ліва\n',
    "case and order": " SHOE , note, Top Thickness ,Distance\nЛіва,x, 64.5 ,500\n Ліва ,,60,12500\n",
    "grouped by commas": 'distance,top,shoe\n500,64.5,Ліва\n"12,500",60,Ліва\n',
    "grouped by points": "distance;top;shoe\n500;64,500;Ліва\n12.500,0;60;Ліва\n",
    "grouped by spaces": "distance;top;shoe\n500;64,5;Ліва\n12\u00a0500;60;Ліва\n",
    "units": '"distance, thousand km",Top (Mm),shoe\n0.5,64.5,Ліва\n12.5,60,Ліва\n',
    "units unquoted": "shoe,top [cm],distance, thousand km\nЛіва,6.45,0.5\nЛіва,6,12.5\n",
    "units in Russian": "distance, тыс. км;top_mm;shoe\n0,5;64,5;Ліва\n12,5;60;Ліва\n",
    "units in a row": "distance,top,shoe\n1000 km,mm,\n0.5,64.5,Ліва\n12.5,60,Ліва\n",
    "some units in a row": "distance,top,shoe\n-,[cm],-\n500,6.45,Ліва\n12500,6,Ліва\n",
    "units in cells": "distance,top,shoe\n500 km,64.5mm,Ліва\n12500 km,6 cm,Ліва\n",
    "header twice": "distance,top,shoe\n500,64.5,Ліва\n# page 2\n---\ndistance,top,shoe\n12500,60,Ліва\n",
    "note of two lines": 'distance,top,shoe,note\n500,64.5,Ліва,"a\nb"\n12500,60,Ліва,\n',
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_dialect_reads_as_the_clean_file(tmp_path, form):
    assert read(tmp_path, SAVED_AS[form]).columns == CLEAN


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_an_encoding_reads_as_the_clean_file(tmp_path, encoding):
    assert read(tmp_path, SAVED_AS["semicolons"].encode(encoding)).columns == CLEAN


def test_western_letters_are_not_taken_for_cyrillic(tmp_path):
    assert read(tmp_path, "distance,top,shoe\n1,2,Süd\n".encode("cp1252")).columns["shoe"] == ["Süd"]


def test_rows_keep_their_numbers_and_other_columns_are_named(tmp_path):
    table = read(tmp_path, "Title\ndistance,top,top note\n\n1,2,a\n3,4,b\n")
    assert (table.rows, table.ignored, list(table.columns)) == ([4, 5], ["top note"], ["distance", "top"])


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("shoe,distance,top\na,10,64\na,20,61\nTotal,30,125\n", 4),
        ("id;distance;top\na;10;64\nb;20;61\nc;20;60\nСреднее:;16,7;61,7\n", 5),
    ],
)
def test_a_total_or_a_mean_is_read_with_a_warning(tmp_path, text, row):
    with pytest.warns(GeomkitWarning, match=f"row {row} is a total or a mean"):
        assert read(tmp_path, text).rows[-1] == row


@pytest.mark.filterwarnings("error")
def test_a_constant_column_makes_no_row_a_mean(tmp_path):
    assert read(tmp_path, "shoe,distance,top\nlight,3,10\nheavy,3,50\naverage car,3,18\n").rows == [2, 3, 4]


def test_a_row_that_is_only_called_total_is_read(tmp_path):
    assert read(tmp_path, "shoe,distance,top\na,10,64\na,20,61\nTotal 7,40,55\n").rows == [2, 3, 4]


def test_a_workbook_is_read_from_the_sheet_that_has_the_table(tmp_path):
    rows = [
        ["Depot"],
        [],
        [None, "shoe", "top", "distance"],
        [None, "Ліва", "64,5", 500],
        [None, "Ліва", 60, 12500],
    ]
    table = read(tmp_path, workbook(tmp_path, notes=[["nothing"]], wear=rows))
    assert (table.columns, table.rows) == (CLEAN, [4, 5])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("distance,top\n1,2\n3,\n", "row 3, top: the cell is empty"),
        ("distance,top\n1,2\n3\n", "row 3, top: the cell is empty"),
        ("distance,top\n1,n/a\n", "row 2, top: 'n/a' is not a number"),
        ("distance,top\n1,6O\n", "row 2, top: '6O' is not a number"),
        ("distance,top\n1,60/58\n", "row 2, top: '60/58' is not a number"),
        ("distance,top\n1,inf\n", "row 2, top: 'inf' is not a number"),
        ("distance,top\n1,1e999\n", "row 2, top: '1e999' is too large"),
        ("distance,top\n1,2\nTotal,2\n", "row 3, distance: 'Total' is not a number"),
        ("distance,top\n1,2\n#N/A,#N/A\n", "row 3, distance: '#N/A' is not a number"),
        ("distance;top\n10.000;60\n", "row 2, distance: '10.000' may mean 10000 or 10.000"),
        ("distance;top\n10,000;60\n", "row 2, distance: '10,000' may mean 10000 or 10.000"),
        ("distance,top\n1,64,5\n", "row 2 has 3 cells, but the header has 2"),
        ('distance,top,note\n1,2,"open\n3,4,x\n5,6,y\n', "row 2: a quotation mark"),
        ("distance,top,Top (mm)\n1,2,3\n", "row 1: both 'top' and"),
        ("distance,top (kg)\n1,2\n", "row 1, column 'top \\(kg\\)': kg is a mass"),
        ("distance,top wear\n1,2\n", "'wear' is not a unit"),
        ("distance,topp\n1,2\n", "row 1: the header has no column 'top'. Should 'topp'"),
        ("1,2\n3,4\n", "no header row"),
        ("distance,top\n", "no rows"),
        ("\n", "is empty"),
        (b"PK\3\4broken", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0", "isn't text"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
    ],
)
def test_a_refusal_names_the_row_and_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def test_a_workbook_with_a_date_or_two_tables_is_refused(tmp_path):
    header = ["distance", "top"]
    with pytest.raises(InputError, match=r"row 2, top: .* is not a number"):
        read(tmp_path, workbook(tmp_path, a=[header, [1, datetime.date(2024, 5, 6)]]))
    with pytest.raises(InputError, match="both hold the table"):
        read(tmp_path, workbook(tmp_path, a=[header, [1, 2]], b=[header, [3, 4]]))


def test_a_large_file_and_a_missing_one_are_refused(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="the limit is 50 MB"):
        read_table(tmp_path / "large.csv", COLUMNS)
    with pytest.raises(InputError, match="no such file"):
        read_table(tmp_path / "none.csv", COLUMNS)


def test_written_text_is_no_formula_and_numbers_stay_numbers(tmp_path):
    texts = ["=1+1", "+1", "-x", "@SUM(A1)", "a;=1", 'say "hi", twice']
    write_table(tmp_path / "out.csv", {"=name": texts, "value": [-1.5, 2, None, math.nan, True, [1.0, 2.0]]})
    with (tmp_path / "out.csv").open(newline="", encoding="utf-8") as file:
        names, values = zip(*csv.reader(file), strict=True)
    assert names == ("'=name", "'=1+1", "'+1", "'-x", "'@SUM(A1)", "a;'=1", 'say "hi", twice')
    assert values == ("value", "-1.5", "2", "", "", "true", "[1.0, 2.0]")


@pytest.mark.parametrize("text", ["run,share\nkm,%\n1,20\n", "run,share, %\n1,20\n", "share\n20%\n"])
def test_a_plain_column_may_be_in_percent(tmp_path, text):
    (path := tmp_path / "shares.csv").write_text(text)
    assert read_table(path, {"run": "km", "share": ""}, optional=["run"]).columns["share"] == [0.2]


def test_a_row_labelled_with_a_hash_is_no_comment(tmp_path):
    table = read(tmp_path, "shoe,distance,top\n#1,5 km,6 cm\n# measured 2 times, by 2 people\n")
    assert table.columns == {"distance": [5], "top": [60], "shoe": ["#1"]}


@pytest.mark.parametrize(
    "text",
    [
        ";Thickness, cm\nrun;top;bottom\n1;6;5\n",
        "run;top;bottom\nkm;;cm\n1;6;5\n",
        "run;top;bottom;unit\n1;6;5;cm\n",
    ],
)
def test_a_unit_that_may_be_meant_for_a_column_is_warned_of(tmp_path, text):
    (path := tmp_path / "wear.csv").write_text(text)
    columns = {"run": "km", "top": "mm", "bottom": "mm"}
    with pytest.warns(GeomkitWarning, match="no unit and is read in mm, but the table also states cm"):
        assert read_table(path, columns).columns["top"] == [6]
    path.write_text(text.replace("cm", "mm"))
    with warnings.catch_warnings(action="error"):
        assert read_table(path, columns).columns["top"] == [6]


def test_a_number_that_a_comma_may_have_cut_into_the_notes_is_warned_of(tmp_path):
    with pytest.warns(GeomkitWarning, match="row 2: 64,5 is read as a number and a note"):
        assert read(tmp_path, "distance,top,note\n500,64,5\n").columns["top"] == [64]


def test_an_accent_is_the_same_however_it_is_stored(tmp_path):
    rows = [["distance", "top", "shoe"], [0, 65, "Крайня"], [9, 64, "Краи\u0306ня"]]
    for content in (workbook(tmp_path, wear=rows), "\n".join(",".join(map(str, row)) for row in rows)):
        assert read(tmp_path, content).columns["shoe"] == ["Крайня", "Крайня"]
