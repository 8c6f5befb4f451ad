"""TraCI runs, probes and paired statistics."""
