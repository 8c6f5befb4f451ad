"""Forecasts of delay and capacity, without SUMO."""
