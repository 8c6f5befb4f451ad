"""What each type of signal program shows, and how to change one safely."""
