"""Runs of `sumo`, on this machine or on a cluster, and what they show."""
