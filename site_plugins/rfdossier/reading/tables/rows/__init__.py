"""The rows of a table as modes, with what each takes from above it and from the notes."""
