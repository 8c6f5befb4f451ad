"""A UTDF file as sections of cells, however it was saved, and a copy of it with some cells changed."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files.xml import read_within

MAX_MEGABYTES = 20
VERSION = 8
SECTIONS = ("Network", "Nodes", "Links", "Lanes", "Timeplans", "Phases")
EXPORT_AGAIN = "Write a combined UTDF file from Synchro 8 or later."
LARGEST_ID = 10**9
# A spreadsheet keeps a cell as text with ' or ="...", and Synchro marks an overridden value with *.
NUMBER = re.compile(r"""(?:'|=")?\*?([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)"?""", re.ASCII)


@dataclass(frozen=True, slots=True)
class Row:
    """One record. Its cells are found by their column's name, in capitals."""

    sheet: "Sheet"
    name: str
    line: int
    columns: Mapping[str, int]
    cells: list[str]

    def text(self, column: str = "DATA") -> str:
        """The cell without its padding. It is empty if the file has no such cell."""
        index = self.columns.get(column, len(self.cells))
        return self.cells[index].strip() if index < len(self.cells) else ""

    def filled(self) -> list[str]:
        """The data columns that hold something."""
        return [key for key in self.columns if key not in ("RECORDNAME", "INTID") and self.text(key)]

    def number(
        self, column: str = "DATA", default: float | None = None, low: float = 0, high: float = 1e6
    ) -> float:
        """The cell's number, from `low` to `high`. Without a default, the cell must be filled."""
        text = self.text(column)
        if not text and default is not None:
            return default
        value = self.sheet.parse_number(text)
        if value is None or not low <= value <= high:
            found = f"is {text[:40]!r}" if text else "is empty"
            raise self.error(column, f"{found}. Give a number from {low:.10g} to {high:.10g}.")
        return value

    def whole(
        self, column: str = "DATA", default: int | None = None, low: int = 0, high: int = LARGEST_ID
    ) -> int:
        """The cell's whole number."""
        value = self.number(column, default, low, high)
        if value != int(value):
            raise self.error(column, f"is {self.text(column)!r}. Give a whole number.")
        return int(value)

    def flag(self, column: str = "DATA", default: bool = False) -> bool:
        """The cell as yes or no."""
        word = self.text(column).lower()
        return word == "true" if word in ("true", "false") else self.whole(column, default, -1, 1) != 0

    def error(self, column: str, problem: str) -> InputError:
        """An error that names this cell."""
        cell = " ".join(filter(None, (self.name, column * (column != "DATA"))))
        return self.sheet.error(self.line, f"{cell} {problem}")


Change = tuple[Row, str, float | None]
"""A row, a column, and the number to put there. None empties the cell."""


@dataclass
class Records:
    """The rows of one node in one section. A row that is not there reads as empty."""

    sheet: "Sheet"
    line: int
    rows: dict[str, Row] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Row:
        self.sheet.asked.add(key_of(name))
        return self.rows.get(key_of(name)) or Row(self.sheet, name, self.line, {}, [])

    def to_fill(self, name: str) -> Row:
        """The row to write into. One that is not there has no cells, and goes after the node's last row."""
        last = max(self.rows.values(), key=lambda row: row.line)
        return self.rows.get(key_of(name)) or Row(self.sheet, name, last.line, last.columns, [])


class Sheet:
    """`sections` maps each section, then node id, to its records. [Network] has the node id 0."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.encoding, text = _decode(path)
        self.lines = io.StringIO(text, newline="").readlines()
        header = re.search(r'(?i)RECORDNAME"? *([,;\t|])|([,;\t|]) *"?RECORDNAME', text)
        self.delimiter = (header[1] or header[2]) if header else ","
        decimal_comma = r'"-?\d+,\d\d?"' if self.delimiter == "," else r"(?<![\w,])\d+,\d\d?(?![\w,])"
        self.decimal = (
            "," if len(re.findall(decimal_comma, text)) > len(re.findall(r"\d\.\d\d?\b", text)) else "."
        )
        self.sections: dict[str, dict[int, Records]] = {}
        self.other_sections: list[str] = []
        self.overlong_lines: list[int] = []
        self.asked: set[str] = set()
        """The record names that were looked up, so that the rest can be reported."""
        self._read()

    def error(self, line: int, problem: str) -> InputError:
        """An error that names the file and the line."""
        return InputError(f"{self.path}, line {line}: {problem}")

    def parse_number(self, text: str) -> float | None:
        """A number with this file's decimal mark, or None."""
        if not text.isdigit():
            text = text.replace("\N{MINUS SIGN}", "-")
            group = r"[.\s'\u2019]" if self.decimal == "," else r"[,\s'\u2019]"
            if re.fullmatch(rf"\*?-?[1-9]\d{{0,2}}({group}\d{{3}})+([.,]\d+)?", text):
                text = re.sub(group, "", text)
            text = text.replace(self.decimal, ".")
        match = NUMBER.fullmatch(text)
        return float(match[1]) if match else None

    def with_cells(self, changes: list[Change]) -> bytes:
        """The file's bytes with these numbers in these cells, each spelt like the one that it replaces."""
        lines = list(self.lines)
        added: dict[tuple[int, str], str] = {}
        for row, column, value in changes:
            if row.cells:
                lines[row.line - 1] = self._with_cell(lines[row.line - 1], row, column, value)
            elif column in row.columns and value is not None:
                line = added.get((row.line, row.name)) or self._new_line(row)
                added[row.line, row.name] = self._with_cell(line, row, column, value)
        for (number, _), line in added.items():
            if not lines[number - 1].endswith(("\n", "\r")):
                lines[number - 1] += "\n"
            lines[number - 1] += line
        return "".join(lines).encode(self.encoding, "surrogateescape")

    def _with_cell(self, line: str, row: Row, column: str, value: float | None) -> str:
        old = row.text(column)
        if column not in row.columns or self.parse_number(old) == value:
            return line
        new = ""
        if value is not None:
            new = f"{value:.1f}" if value % 1 or re.search(r"[.,]0$", old) else f"{value:.0f}"
            new = "*" * old.startswith("*") + new.replace(".", self.decimal)
        cells, ending = self._split(line)
        place = row.columns[column]
        cells += [""] * (place + 1 - len(cells))
        if self.delimiter in new and '"' not in cells[place]:
            new = f'"{new}"'
        cells[place] = cells[place].replace(old, new, 1) if old else new
        return self.delimiter.join(cells) + ending

    def _new_line(self, row: Row) -> str:
        """An empty row of that name, like the line that it follows."""
        model, ending = self._split(self.lines[row.line - 1])
        cells = [""] * len(model)
        cells[row.columns["RECORDNAME"]] = row.name
        cells[row.columns["INTID"]] = model[row.columns["INTID"]]
        return self.delimiter.join(cells) + ending

    def _split(self, line: str) -> tuple[list[str], str]:
        """A line's cells as they are written, quotes and spaces included, and its ending."""
        body, mark = line.rstrip("\r\n"), re.escape(self.delimiter)
        cells = re.findall(rf'( *"(?:[^"]|"")*"[^{mark}]*|[^{mark}]*){mark}', body + self.delimiter)
        return cells, line[len(body) :]

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        lines = [self.lines[0].lstrip("\ufeff"), *self.lines[1:]]
        reader, line = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True), 1
        try:
            for cells in reader:
                while cells and not cells[-1].strip():
                    cells.pop()
                if cells:
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error:
            raise self.error(line, "a cell never ends. Look for a quote that is not closed.") from None

    def _read(self) -> None:
        section, columns, starts = "", dict[str, int](), dict[str, int]()
        for line, cells in self._rows():
            if title := re.fullmatch(r"\[([\w ]+)\]", next(filter(str.strip, cells)).strip()):
                section, columns = title[1].strip().title(), {}
                if section in starts:
                    raise self.error(line, f"[{section}] comes a second time. Keep one plan in each file.")
                starts[section] = line
            elif section in SECTIONS and columns:
                self._add(section, Row(self, "", line, columns, cells))
            elif section in SECTIONS:
                names = [cell.strip().upper() for cell in cells]
                if {"RECORDNAME", "INTID"} & set(names):
                    columns = {name: index for index, name in enumerate(names) if name}
                    if len(columns) < len(list(filter(None, names))):
                        raise self.error(line, f"[{section}] names a column twice. Remove one.")
                    self.sections[section] = {}
        self.other_sections = [name for name in starts if name not in SECTIONS]
        self._check(starts)

    def _add(self, section: str, row: Row) -> None:
        name = row.text("RECORDNAME")
        if row.text("INTID").upper() == "INTID" or name.upper() == "RECORDNAME":
            return
        row = Row(self, name, row.line, row.columns, row.cells)
        if len(row.cells) > max(row.columns.values()) + 1:
            # Spreadsheets leave jottings beside the table. Beside a single value, they are its decimals.
            if section == "Timeplans" and row.cells[max(row.columns.values()) + 1].strip().isdigit():
                raise self.error(
                    row.line, "this row has more cells than its header. Look for a stray separator."
                )
            self.overlong_lines.append(row.line)
        node = 0 if section == "Network" else row.whole("INTID")
        records = self.sections[section].setdefault(node, Records(self, row.line))
        first = records.rows.setdefault(key_of(name), row)
        if first.cells != row.cells:
            what = f"{name} of node {node}" if name and node else name or f"node {node}"
            raise self.error(row.line, f"{what} is also on line {first.line}, with other values. Remove one.")

    def _check(self, starts: Mapping[str, int]) -> None:
        if not starts.keys() & set(SECTIONS):
            raise self.error(
                1,
                "this is not a combined UTDF file, which begins with [Network]. The separate files of older "
                f"versions cannot be read. {EXPORT_AGAIN}",
            )
        for settings in self.sections.get("Network", {}).values():
            if (version := settings["UTDFVERSION"]).number() < VERSION:
                raise self.error(
                    version.line,
                    f"this is UTDF {version.text()}, and only UTDF {VERSION} is read. {EXPORT_AGAIN}",
                )
        for place, name in enumerate(SECTIONS):
            if name not in starts:
                line = next((starts[later] for later in SECTIONS[place:] if later in starts), len(self.lines))
                raise self.error(line, f"the section [{name}] is missing here. {EXPORT_AGAIN}")
            if name not in self.sections:
                raise self.error(starts[name], f"[{name}] has no header row with its columns. {EXPORT_AGAIN}")
            if not self.sections[name] and name in SECTIONS[:3]:
                raise self.error(starts[name], f"[{name}] is empty. {EXPORT_AGAIN}")


def key_of(name: str) -> str:
    """A record's name without case and spaces."""
    return "".join(name.split()).lower()


def _decode(path: Path) -> tuple[str, str]:
    """An encoding that gives the same bytes back, and the text. A byte-order mark stays in the text."""
    data = read_within(path, "UTDF file", MAX_MEGABYTES, "Export one zone of it from Synchro.")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise InputError(f"{path}: is a workbook or an archive. Save or unpack it as CSV text.")
    encodings = ["utf-8", "cp1252"]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32-le" if data[0] else "utf-32-be"]
    elif b"\0" in data[:40]:
        encodings = ["utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings:
        try:
            return encoding, data.decode(encoding, "surrogateescape" if encoding == "cp1252" else "strict")
        except UnicodeDecodeError:
            continue
    raise InputError(f"{path}: is not text, or is cut short. {EXPORT_AGAIN}")
