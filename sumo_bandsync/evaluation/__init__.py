"""Bands, measures of effectiveness, paired statistics and checks."""
