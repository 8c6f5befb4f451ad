"""Our tables of SUMO's options, against the list that `sumo` itself prints."""

from pathlib import Path
from xml.etree import ElementTree

import pytest

from sumo_bandsync.sumo.files.options import DISPLAY, FILE_OPTIONS, LOSSES, OUTPUTS, full_name, is_among
from tests.support import tool

SCENARIO_FILES = ("net-file", "route-files", "additional-files")


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("options") / "template.xml"
    tool("sumo", "--save-template", path)
    return [option for section in ElementTree.parse(path).getroot() for option in section]


def honoured():
    for line in Path(__file__).with_name("honoured_options.txt").read_text().splitlines():
        stem, _, names = line.rpartition(":")
        if not line.startswith("#"):
            yield from (f"{stem}.{name}".lstrip(".") for name in names.split())


def test_every_option_is_classified(template):
    """A new option that writes, drops vehicles or changes the output belongs in sumo/files/options.py."""
    handled = {option.tag for option in template if is_among(option.tag, OUTPUTS + DISPLAY)}
    assert not handled & set(honoured())
    assert {option.tag for option in template} <= {*handled, *LOSSES, *FILE_OPTIONS, *honoured()}


def test_every_synonym_is_known(template):
    for option in template:
        assert {full_name(name) for name in [option.tag, *option.get("synonymes", "").split()]} == {
            option.tag
        }


def test_every_file_is_either_read_or_left_out(template):
    files = {option.tag for option in template if option.get("type") == "FILE"}
    assert {name for name in files if not is_among(name, OUTPUTS)} == {*SCENARIO_FILES, *FILE_OPTIONS}
