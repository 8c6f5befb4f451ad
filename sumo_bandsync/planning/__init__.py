"""From a request for green waves to changed programs: choose the cycle and method, and call the solvers."""
