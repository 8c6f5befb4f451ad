"""`solve(auto=True)`: coordination as an engineer would design it, without simulating."""
