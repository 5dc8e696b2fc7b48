"""The words of a report's web page."""

import re
from html import unescape

import geomkit


def words_in(page):
    body = re.sub(r"<svg.*?</svg>|<nav>.*?</nav>", "", page.partition("<body>")[2], flags=re.DOTALL)
    spaced = re.sub(r"</(td|th|li|div)>", " ", body)
    return " ".join(unescape(re.sub("<[^>]*>", "", spaced)).split())


def words_of(target, folder, **options):
    return words_in(geomkit.write_report(target, folder / "report.html", **options).path.read_text("utf-8"))
