"""Documents of running text, and the formats that page them."""
