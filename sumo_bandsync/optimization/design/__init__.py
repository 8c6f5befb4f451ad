"""The designer that `solve(auto=True)` and `optimize` share. It never simulates a plan."""
