"""SUMO's switching conditions, in the form that it evaluates fastest.

SUMO parses a condition anew in every step. It takes three words at once, but rewrites a longer expression
as text after each operator, which takes time in the square of its length. So each condition has one operator.
"""

from collections.abc import Iterable
from functools import reduce
from xml.sax.saxutils import quoteattr

FALSE, TRUE = "0", "1"


class Conditions:
    """The conditions of one program. A term is one word: a number, a detector's value or a condition."""

    def __init__(self) -> None:
        self._names: dict[str, str] = {}

    def term(self, left: str, operator: str, right: str) -> str:
        """The name of the condition that joins two terms."""
        return self._names.setdefault(f"{left} {operator} {right}", f"c{len(self._names)}")

    def any_of(self, terms: Iterable[str]) -> str:
        """A term that holds if one of these does."""
        return self._joined(terms, "or", FALSE)

    def all_of(self, terms: Iterable[str]) -> str:
        """A term that holds if all of these do."""
        return self._joined(terms, "and", TRUE)

    def _joined(self, terms: Iterable[str], operator: str, neutral: str) -> str:
        distinct = [term for term in dict.fromkeys(terms) if term != neutral]
        return reduce(lambda left, right: self.term(left, operator, right), distinct or [neutral])

    def as_xml(self) -> tuple[str, ...]:
        """The <condition> elements."""
        return tuple(
            f'<condition id="{name}" value={quoteattr(text)}/>' for text, name in self._names.items()
        )


def negated(term: str) -> str:
    """A term that holds if this one does not."""
    return {FALSE: TRUE, TRUE: FALSE}.get(term, f"!{term}")
