"""Bandwidth solvers on plain numbers. They know no XML and no SUMO."""
