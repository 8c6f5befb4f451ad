"""Set-up, network building and benchmarks. Run one as `python -m tools.NAME`."""
