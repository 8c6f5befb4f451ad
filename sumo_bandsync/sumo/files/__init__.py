"""SUMO's XML files and options: reading a scenario's, and writing a plan's."""
