"""Recognise the header of a table of counts, which may be several rows high."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.exchange.counts.labels import Label, Role, group_of, label_of, role_of
from sumo_bandsync.exchange.counts.model import CROSSING, Origin
from sumo_bandsync.exchange.counts.sheets import Rows, column_letters
from sumo_bandsync.exchange.counts.values import parse_count, parse_moment

MOST_TIERS = 4
TIME_ROLES = (Role.START, Role.END, Role.TIME)
HEADING_OR_SIDE = (
    "may be where the traffic comes from or where it is heading, and those are opposites. "
    'Write it as "From North" or as "Northbound".'
)


@dataclass(frozen=True)
class Header:
    """The meaning of a table's columns, by their index."""

    first: int
    last: int
    """The indices of its first and last row."""
    names: list[str]
    counts: dict[int, Label]
    roles: dict[int, Role]
    unread: list[int]
    """Columns whose heading means nothing here."""

    def columns(self, *roles: Role) -> list[int]:
        return [index for role in roles for index in self.roles if self.roles[index] is role]


def cell(row: Sequence[str], index: int) -> str:
    return row[index] if index < len(row) else ""


def header_at(origin: Origin, rows: Rows, index: int, top: int) -> Header | None:
    """The header whose row of turns is `rows[index]`, if it is one. It begins no higher than `top`."""
    row = rows[index]
    roles = {column: role for column, text in enumerate(row) if (role := role_of(text))}
    if {Role.COUNT, Role.LABEL} <= {*roles.values()} and not any(label_of(text).turn for text in row):
        return _with_times(Header(index, index, row, {_key_of(roles, Role.COUNT): Label()}, roles, []), rows)
    turns = [column for column, text in enumerate(row) if column not in roles and label_of(text).turn]
    if not turns or sum(_is_number(text) for text in row) > len(turns):
        return None
    if len(turns) == 1 and not {*roles.values()} & {*TIME_ROLES}:
        return None
    start = turns[0]
    last = index
    labels = [label_of(text) for text in row]
    if index + 1 < len(rows) and sum(map(bool, map(group_of, rows[index + 1][start:]))) > 1:
        last += 1
        labels = _by_class(labels, rows[last], start)
    if sum(bool(label.turn) for label in labels) < 2 and not (labels[start].side or labels[start].street):
        return None
    first, tiers = _tiers(rows, index, top, labels, start)
    counts = {}
    unread = []
    for column, label in enumerate(labels):
        above = [tier[column] for tier in tiers]
        if column in roles or label.is_total or any(part.is_total for part in above):
            continue
        if label.turn:
            counts[column] = _combined(origin, index, column, label, above)
        elif cell(row, column):
            unread.append(column)
    for upper in reversed(rows[first:index]):
        for column, text in enumerate(upper[:start]):
            role = role_of(text)
            if role and role is not Role.LABEL and not row[column]:
                roles.setdefault(column, role)
    roles = {column: role for column, role in roles.items() if role is not Role.COUNT}
    return _with_times(Header(first, last, row, counts, roles, unread), rows) if counts else None


def _key_of(roles: dict[int, Role], wanted: Role) -> int:
    return next(column for column, role in roles.items() if role is wanted)


def _is_number(text: str) -> bool:
    return text[:1].isdigit() and parse_count(text) is not None


def _by_class(labels: list[Label], classes: list[str], start: int) -> list[Label]:
    """The columns of a header in which each turn spans a column for each class."""
    result = labels[:start]
    turn = Label()
    for column in range(start, len(classes)):
        if column < len(labels) and labels[column] != Label():
            turn = labels[column]
        result.append(replace(turn, group=group_of(classes[column])) if classes[column] else Label())
    return result


def _tiers(
    rows: Rows, index: int, top: int, labels: list[Label], start: int
) -> tuple[int, list[list[Label]]]:
    """The header's first row, and what each row above the turns says of each column."""
    upper_rows = []
    first = index
    for above in range(index - 1, max(top, index - MOST_TIERS) - 1, -1):
        if not any(rows[above]):
            continue
        if not _is_tier(rows[above], start):
            break
        upper_rows.append(rows[above])
        first = above
    leg_starts = set()
    for row in upper_rows:
        leg_starts |= {column for column, text in enumerate(row) if label_of(text, with_turn=False).side}
    return first, [_spread(row, labels, start, leg_starts) for row in upper_rows]


def _is_tier(row: list[str], start: int) -> bool:
    """Whether a row labels groups of columns, as opposed to a title that happens to stand above them."""
    texts = [text for text in row[start:] if text]
    labels = [label_of(text, with_turn=False) for text in texts]
    if len(texts) == 1:
        return bool(labels[0].side) and not any(text.endswith(":") for text in row)
    if any(label.side or label.compass for label in labels):
        return sum(bool(label.side or label.compass) for label in labels) > 1 or not any(row[:start])
    is_title = any(text.endswith(":") for text in row) or any(map(_is_number, texts))
    return bool(texts) and not is_title


def _spread(row: list[str], labels: list[Label], start: int, leg_starts: set[int]) -> list[Label]:
    """A tier's label over each column. A merged cell has its text only in its first column."""
    texts = [cell(row, column) if column >= start else "" for column in range(len(labels))]
    runs = _runs_of_turns(labels, start)
    if not texts[start] and all(sum(bool(texts[column]) for column in run) == 1 for run in runs):
        # Each label was typed near the middle of its columns.
        for run in runs:
            texts[run.start] = max(texts[run.start : run.stop])
    says_direction = any(re.fullmatch(r"(?i)(direction|dir|heading)\W*", text) for text in row[:start])
    spread = []
    label = Label()
    for column, text in enumerate(texts):
        if text:
            label = label_of(text, with_turn=False)
            if says_direction and label.compass:
                label = replace(label, may_be_heading=True)
        elif column in leg_starts and not label.group:
            label = Label()
        spread.append(label)
    return spread


def _runs_of_turns(labels: list[Label], start: int) -> list[range]:
    """The columns from each occurrence of the first turn to the next."""
    starts = [column for column in range(start, len(labels)) if labels[column] == labels[start]]
    last = max(column for column, label in enumerate(labels) if label.turn)
    return [range(*ends) for ends in zip(starts, [*starts[1:], last + 1], strict=True)]


def _combined(origin: Origin, index: int, column: int, label: Label, above: list[Label]) -> Label:
    """A column's own heading, completed by those above it."""
    if label.turn == CROSSING and any(part.side or part.compass for part in above):
        label = replace(label, side="", compass="")  # It is the way that they walk.
    parts = [label, *above]
    sides = {part.side for part in parts if part.side}
    where = f"column {column_letters(column)}"
    if len(sides) > 1:
        raise origin.error(
            index + 1, f"the headings of {where} say both from {' and from '.join(sorted(sides))}. Mend one."
        )
    compass = next((part.compass for part in parts if part.compass), "")
    doubtful = any(part.may_be_heading for part in above) or (label.compass and not label.street)
    if not sides and doubtful and label.turn != CROSSING:
        raise origin.error(index + 1, f"the {compass} of {where} {HEADING_OR_SIDE}")
    return Label(
        label.turn,
        sides.pop() if sides else "",
        compass,
        next((part.street for part in parts if part.street), ""),
        next((part.group for part in parts if part.group), None),
    )


def _with_times(header: Header, rows: Rows) -> Header | None:
    """The header with its column of times, which is found by its cells if no heading names it."""
    if header.columns(*TIME_ROLES):
        return header
    for row in rows[header.last + 1 : header.last + 6]:
        for column, text in enumerate(row):
            if (
                column not in header.counts
                and re.search(r"(?i)\d(:\d\d| ?[ap]m)", text)
                and parse_moment(text)
            ):
                unread = [other for other in header.unread if other != column]
                return replace(header, roles=header.roles | {column: Role.TIME}, unread=unread)
    return None
