"""Text on the page: glyphs, lines and paragraphs."""
