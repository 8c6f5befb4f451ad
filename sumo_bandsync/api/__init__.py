"""The verbs. They take paths or a loaded scenario, return frozen results, and never print."""
