"""The traffic that a scenario's route and additional files describe."""
