"""Plans by time of day: the choice of periods, and a design for each."""
