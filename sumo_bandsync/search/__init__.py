"""The search for the plan of least delay: a fast queue model proposes, and SUMO decides."""
