import base64

import pytest

from geomkit import InputError, load
from tests.formats.geogebra.support import document, packed, point

FORMS = {
    "plain": base64.b64encode,
    "in lines": lambda data: base64.encodebytes(data).replace(b"\n", b"\r\n"),
    "for a URL": lambda data: base64.urlsafe_b64encode(data).rstrip(b"="),
    "a data URL": lambda data: b"data:application/vnd.geogebra.file;base64," + base64.b64encode(data),
    "quoted": lambda data: b' "' + base64.b64encode(data) + b'"\n',
    "with a BOM": lambda data: base64.b64encode(data).decode().encode("utf-8-sig"),
    "UTF-16": lambda data: base64.b64encode(data).decode().encode("utf-16"),
}


def written(folder, form, text):
    path = packed(folder / "text.ggb", text)
    path.write_bytes(form(path.read_bytes()))
    return path


@pytest.mark.parametrize("form", FORMS)
def test_an_archive_as_text_opens(form, tmp_path):
    assert load(written(tmp_path, FORMS[form], document(point("A", 1, 2)))).inputs == {"A.x": 1, "A.y": 2}


@pytest.mark.parametrize(
    ("form", "text", "cause"),
    [
        (lambda data: base64.b64encode(data)[:-40], document(), "cut short"),
        (lambda data: base64.b64encode(data) + b"?", document(), "base64 text is damaged"),
        (lambda data: base64.b64encode(b"words"), document(), "not a GeoGebra file"),
        (base64.b64encode, "<!DOCTYPE a []>" + document(), "entities"),
        (base64.b64encode, " " * 50_000_001, "50 MB"),
    ],
    ids=["cut", "damaged", "foreign", "entities", "large"],
)
def test_it_has_the_same_limits(form, text, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        load(written(tmp_path, form, text))


@pytest.mark.parametrize("form", ["plain", "a data URL", "quoted"])
def test_it_opens_under_any_name(form, tmp_path):
    path = written(tmp_path, FORMS[form], document(point("A", 1, 2))).rename(tmp_path / "copied.txt")
    assert load(path).inputs == {"A.x": 1, "A.y": 2}
