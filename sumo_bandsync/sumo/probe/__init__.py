"""Probe vehicles, which confirm a band in SUMO."""
