"""Synchro's Universal Traffic Data Format (UTDF 8): import a file as a scenario, and export a plan to it."""

# With a signal's id, the key under which an imported network keeps the file's account of its controller.
RECORD_OF = "bandsync.utdf:"
