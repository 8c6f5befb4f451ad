"""Plain `solve` and `whatif`: the widest bands."""
