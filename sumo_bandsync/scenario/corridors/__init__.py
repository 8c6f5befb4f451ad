"""Find the streets that pass several signals."""
