"""RF-exposure arithmetic and rules, on the standard library alone."""
