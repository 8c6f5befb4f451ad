"""The frozen objects that the verbs return, and their JSON."""

SCHEMA = 1
