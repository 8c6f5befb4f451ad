"""Turning-movement counts, from the files that engineers have to demand that SUMO runs."""
