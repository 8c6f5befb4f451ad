"""The search for the plan of least delay: the queue model proposes, and SUMO decides."""
