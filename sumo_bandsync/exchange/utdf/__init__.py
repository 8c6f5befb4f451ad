"""Synchro's Universal Traffic Data Format (UTDF 8): import a file as a scenario, and export a plan to it."""
