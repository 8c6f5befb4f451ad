"""The queue model: an event simulation that follows every vehicle from stop line to stop line."""
