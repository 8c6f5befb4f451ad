"""Units of length and speed. The package computes in metres and m/s."""

# In m/s.
KM_PER_HOUR = 1 / 3.6
MILE_PER_HOUR = 0.44704
