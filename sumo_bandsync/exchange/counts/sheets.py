"""A CSV file or a workbook as rows of text, however it was saved."""

import codecs
import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import timedelta
from functools import lru_cache
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.counts.model import Origin
from sumo_bandsync.sumo.files.xml import read_within

MAX_MEGABYTES = 50
MAX_UNPACKED_MEGABYTES = 300
MAX_CELLS = 8_000_000
ZIP, OLD_WORKBOOK, GZIP = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b"
FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>/]*>')
SPLIT_IT = "Split it, or delete what is not a count."

Rows = list[list[str]]


def content_of(path: Path) -> bytes:
    """The bytes of a count file, within the limit."""
    return read_within(path, "count file", MAX_MEGABYTES, SPLIT_IT)


def is_xml(content: bytes) -> bool:
    """Whether the file is XML, or packed as only XML may be."""
    return content.startswith(GZIP) or content[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def read_sheets(path: Path, content: bytes) -> Iterator[tuple[Origin, Rows]]:
    """Each sheet of a workbook, or the one of a text file. The content tells which it is."""
    if content.startswith((ZIP, OLD_WORKBOOK)):
        yield from _workbook_sheets(path, content)
    else:
        yield Origin(path), _text_rows(path, _decoded(path, content))


def _decoded(path: Path, content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:4]:
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp1252", "latin-1"]
    for encoding in encodings:
        try:
            text = content.decode(encoding).rstrip("\0\x1a")
        except UnicodeDecodeError:
            continue
        if "\0" not in text and not text.startswith("%PDF"):
            return text
    raise InputError(f"{path}: is neither text nor a workbook. Save the counts as CSV, .xlsx or .xls.")


def _text_rows(path: Path, text: str) -> Rows:
    delimiter = _delimiter(text)
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        raise InputError(f"{path}: has more than {MAX_CELLS:,} cells. {SPLIT_IT}")
    rows: Rows = []
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True):
            rows.append([_cell_text(cell) for cell in row])
    except csv.Error:
        raise Origin(path).error(len(rows) + 1, "a cell does not end. Close its quotation mark.") from None
    return rows


def _delimiter(text: str) -> str:
    sample = re.sub(r'"[^"]*"', "", text[:100_000])
    other = max(";\t|", key=sample.count)
    # Between other delimiters, commas may be decimal marks, one to a cell.
    return other if 2 * sample.count(other) > sample.count(",") else ","


def _workbook_sheets(path: Path, content: bytes) -> Iterator[tuple[Origin, Rows]]:
    from python_calamine import CalamineError, CalamineWorkbook

    cells = 0
    try:
        if content.startswith(ZIP):
            _check_unpacked(path, content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            if sheet.end is None:
                continue
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            if cells > MAX_CELLS:
                raise InputError(f"{path}: has more than {MAX_CELLS:,} cells. {SPLIT_IT}")
            # Rows come from the sheet's first, so their numbers are those that the user sees.
            yield Origin(path, name), [[_cell_text(cell) for cell in row] for row in sheet.iter_rows()]
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError) as error:
        raise InputError(
            f"{path}: cannot be read as a workbook ({error}). If it is damaged or has a password, "
            "save it again as .xlsx or CSV."
        ) from None


def _check_unpacked(path: Path, content: bytes) -> None:
    """The reader holds the whole rectangle round a sheet's filled cells, so that is measured first."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MEGABYTES << 20:
            raise InputError(f"{path}: unpacks to more than {MAX_UNPACKED_MEGABYTES} MB. {SPLIT_IT}")
        if "content.xml" in archive.namelist():
            raise InputError(f"{path}: is an OpenDocument file. Save it as .xlsx or CSV.")
        for part in archive.infolist():
            height = width = 0
            with archive.open(part) as stream:
                tail = b""
                while chunk := stream.read(1 << 22):
                    places = FILLED_CELL.findall(tail + chunk)
                    tail = chunk[-200:]
                    if places:
                        height = max(height, int(places[-1][1]))
                        width = max(width, *map(_column_number, {letters for letters, _ in places}))
            if height * width > MAX_CELLS:
                raise InputError(
                    f"{path}: a sheet spans {height:,} rows and {width:,} columns, which is more than "
                    f"{MAX_CELLS:,} cells. {SPLIT_IT}"
                )


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number


def column_letters(index: int) -> str:
    """A spreadsheet's name for the column: A for 0."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@lru_cache(4096, typed=True)
def _cell_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, timedelta):
        hours, minutes = divmod(round(cell.total_seconds() / 60), 60)
        return f"{hours}:{minutes:02}"
    text = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", str(cell)).split())
    # A spreadsheet keeps a cell as text with ="..." or a leading apostrophe.
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    return text.removeprefix("'")
