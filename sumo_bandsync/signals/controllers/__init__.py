"""One controller for each type of program."""
