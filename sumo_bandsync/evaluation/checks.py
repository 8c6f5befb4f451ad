"""A requirement that the user set, and whether it holds."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Check:
    name: str
    subject: str
    """The plan or corridor that was checked."""
    passed: bool
    message: str
