"""All that knows SUMO: its files, its programs, and runs of it."""
