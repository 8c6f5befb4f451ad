"""Signal programs, what they show, how to retime them safely, and the timing plan."""
