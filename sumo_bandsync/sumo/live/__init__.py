"""Apply a plan to a simulation that the caller drives through TraCI or libsumo."""
