"""SUMO's files: read a scenario, find its corridors, write a plan."""
