"""Views, charts and text arranged on a page."""
