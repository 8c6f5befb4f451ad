"""The tutorial's output and the API reference are what their tools write today."""

import inspect
import re

import numpy as np
import pytest
from PIL import Image

import sumo_bandsync as bs
from tools import reference, tutorial

NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?")
INTERVAL = re.compile(r"[-+][\d.]+\s+to\s+[-+][\d.]+")
# Plans of equal delay can have very different bands.
BANDS = re.compile(r"\d+ s [NSEW]B.*")
VERDICT = re.compile(r"(is |makes )?(better|worse|no clear difference)")
PUBLIC = [getattr(bs, name) for name in bs.__all__]


def wording(text):
    return " ".join(NUMBER.sub("#", text).split())


def have_like_figures(shown, printed):
    """Within 20%, or 5 in the last digit. A change, which has a sign, adds up two errors and gets more."""
    for old, new in zip(NUMBER.findall(shown), NUMBER.findall(printed), strict=True):
        decimals = len(old.partition(".")[2])
        slack = 5 * 10**-decimals
        if old[0] in "+-":
            slack = 0.2 if decimals == 2 else 5
        if abs(float(old) - float(new)) > max(slack, 0.2 * abs(float(old))):
            return False
    return True


def stale_parts(shown, printed):
    """A design differs a little between machines, so a table may have other rows, but no other header."""
    stale = []
    for old, new in zip(shown.split("\n\n"), printed.split("\n\n"), strict=True):
        pairs = [(old, new)]
        if "\n--" in old:
            old_header, _, *old_rows = old.splitlines()
            new_header, _, *new_rows = new.splitlines()
            rows = zip(old_rows, new_rows, strict=False)
            pairs = [
                (old_header, new_header),
                *(pair for pair in rows if wording(pair[0]) == wording(pair[1])),
            ]
        for before, now in pairs:
            if wording(before) != wording(now) or not have_like_figures(before, now):
                stale.append(before)
    return stale


@pytest.mark.parametrize(
    ("printed", "is_stale"),
    [
        ("Group  Cycle s\n-----  -------\n1  44\n\nDelay goes to 21.9 s (-3%).", False),
        ("Group  Cycle s\n-----  -------\n1  52\n\nDelay goes to 21.0 s (-5%).", True),
        ("Group  Period\n-----  ------\n1  40\n\nDelay goes to 21.0 s (-5%).", True),
        ("Group  Cycle s\n-----  -------\n1  40\n\nDelay falls to 21.0 s (-5%).", True),
        ("Group  Cycle s\n-----  -------\n1  40\n\nDelay goes to 21.0 s (-15%).", True),
    ],
)
def test_what_counts_as_stale(printed, is_stale):
    shown = "Group  Cycle s\n-----  -------\n1  40\n\nDelay goes to 21.0 s (-5%)."
    assert bool(stale_parts(shown, printed)) == is_stale


def look_alike(one, other):
    """Thumbnails hide the differences between fonts."""
    thumbnails = []
    for path in (one, other):
        with Image.open(path) as picture:
            thumbnails.append(np.asarray(picture.convert("RGB").resize((64, 48), Image.Resampling.BOX)) / 255)
    return np.abs(thumbnails[0] - thumbnails[1]).mean() < 0.02


def without_statistics(text):
    return VERDICT.sub("VERDICT", INTERVAL.sub("INTERVAL", text))


def test_the_tutorial_is_current(tmp_path):
    """`python -m tools.tutorial` mends it. Two seeds give about the same means, but no verdicts."""
    page = tutorial.PAGE.read_text(encoding="utf-8")
    fresh = tutorial.refreshed(page.replace("bandsync compare", "bandsync compare --seeds 1-2"), tmp_path)
    *exact, design, comparison = [block["shown"] for block in tutorial.OUTPUT.finditer(page)]
    *new_exact, new_design, new_comparison = [block["shown"] for block in tutorial.OUTPUT.finditer(fresh)]
    assert exact and exact == new_exact
    assert stale_parts(BANDS.sub("BANDS", design), BANDS.sub("BANDS", new_design)) == []
    assert stale_parts(without_statistics(comparison), without_statistics(new_comparison)) == []

    band_picture, design_picture = tutorial.PICTURE.findall(page)
    assert look_alike(tutorial.PAGE.parent / band_picture, tmp_path / band_picture)
    if design == new_design:
        assert look_alike(tutorial.PAGE.parent / design_picture, tmp_path / design_picture)


def test_the_reference_is_current():
    """`python -m tools.reference` mends it."""
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page()


def test_the_reference_has_every_public_name():
    assert [name for name in bs.__all__ if not re.search(rf"`{name}[`(]", reference.page())] == []


@pytest.mark.parametrize("function", list(filter(inspect.isfunction, PUBLIC)), ids=lambda f: f.__name__)
def test_a_docstring_describes_the_arguments_that_there_are(function):
    listed = {name for names, _ in reference.entries(function) for name in names}
    in_summary = set(re.findall(r"`(\w+)`", reference.summary(function)))
    assert listed <= set(inspect.signature(function).parameters) <= listed | in_summary


@pytest.mark.parametrize("kind", list(filter(reference.entries, filter(inspect.isclass, PUBLIC))))
def test_a_docstring_lists_only_attributes_that_there_are(kind):
    listed = {name for names, _ in reference.entries(kind) for name in names}
    assert listed <= {*dir(kind), *kind.__dataclass_fields__}
