"""Write the reference at the end of docs/python.md from the docstrings of the public names.

    python -m tools.reference

It takes each docstring's first paragraph, and its Args or Attributes. An argument that several functions
describe in the same words is listed once.
"""

import inspect
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

import sumo_bandsync

PAGE = Path(__file__).parents[1] / "docs" / "python.md"
MARK = "<!-- The rest is written by `python -m tools.reference`. -->\n"
FUNCTIONS = (
    "load corridors solve bands compare optimize whatif view apply import_counts import_utdf export_utdf "
    "figure purdue_figure write_report demo"
)
RESULTS = (
    "Measurement Solution Comparison Optimization CorridorList Sensitivity Counted Imported Exported Demo "
    "CorridorBands Outcome Forecasts Check"
)
SOLVERS = "measure solve_morgan_little solve_exact solve_maxband solve_weighted"
SOLVER_TYPES = "Street Gate Windows Traffic SpeedRange Arterial Wave Waves"

# The names that a line of Args or Attributes describes, and what it says of them.
Entry = tuple[tuple[str, ...], str]


def summary(subject: Any) -> str:
    first_paragraph = (inspect.getdoc(subject) or "").split("\n\n")[0]
    return " ".join(first_paragraph.split())


def entries(subject: Any) -> list[Entry]:
    section = re.search(r"^(?:Args|Attributes):\n((?: .*\n?)+)", inspect.getdoc(subject) or "", re.MULTILINE)
    if not section:
        return []
    found = []
    for line in re.split(r"\n(?=    \S)", section[1]):
        names, text = " ".join(line.split()).split(": ", 1)
        found.append((tuple(names.split(", ")), text))
    return found


def _bullet(entry: Entry, spell: Callable[[str], str] = str) -> str:
    names, text = entry
    return "- " + ", ".join(f"`{spell(name)}`" for name in names) + f": {text}"


def _function(name: str, shared: list[Entry]) -> str:
    function = getattr(sumo_bandsync, name)
    signature = inspect.signature(function)

    def with_default(argument: str) -> str:
        default = signature.parameters[argument].default
        is_number = type(default) in (int, float)
        return f"{argument}={default:g}" if is_number else argument

    positional = []
    for parameter in signature.parameters.values():
        if parameter.kind is parameter.VAR_POSITIONAL:
            positional.append(f"*{parameter.name}")
        elif parameter.kind is not parameter.KEYWORD_ONLY:
            positional.append(parameter.name)
    heading = f"**`{name}({', '.join(positional)})`**"
    returned = getattr(signature.return_annotation, "__name__", "")
    if returned in sumo_bandsync.__all__:
        heading += f" → `{returned}`"

    bullets = []
    shared_keywords = []
    for entry in entries(function):
        if entry in shared:
            shared_keywords += [f"`{argument}`" for argument in entry[0] if argument not in positional]
        else:
            bullets.append(_bullet(entry, with_default))
    paragraph = f"{heading}. {summary(function)}"
    if shared_keywords:
        paragraph += f" Shared: {', '.join(shared_keywords)}."
    return "\n\n".join(filter(None, [paragraph, "\n".join(bullets)]))


def _type(name: str) -> str:
    subject = getattr(sumo_bandsync, name)
    bullets = "\n".join(map(_bullet, entries(subject)))
    return "\n\n".join(filter(None, [f"**`{name}`**. {summary(subject)}", bullets]))


def reference() -> str:
    uses: Counter[Entry] = Counter()
    for name in f"{FUNCTIONS} {SOLVERS}".split():
        uses.update(entries(getattr(sumo_bandsync, name)))
    shared = [entry for entry, count in uses.items() if count > 1]
    parts = [
        "## Functions",
        *(_function(name, shared) for name in FUNCTIONS.split()),
        "## Shared arguments",
        "\n".join(map(_bullet, shared)),
        "## Results",
        *map(_type, RESULTS.split()),
        "## Solvers",
        *(_function(name, shared) for name in SOLVERS.split()),
        *map(_type, SOLVER_TYPES.split()),
    ]
    return "\n\n".join(parts) + "\n"


def page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").split(MARK)[0]
    return f"{introduction}{MARK}\n{reference()}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
