"""Frozen data. Times are in seconds, lengths in metres, speeds in m/s and flows in vehicles per hour."""
