"""The exit statuses."""

CHECK_FAILED = 1
BAD_INPUT = 2
SUMO_FAILED = 3
UNEXPECTED = 4
INTERRUPTED = 130
# What a shell reports for a program that SIGPIPE has ended.
PIPE_CLOSED = 141
