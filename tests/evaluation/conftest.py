from dataclasses import replace

import pytest

from tests.support import write
from tests.support.streets import program, street, two_phases


@pytest.fixture
def built(tmp_path):
    return replace(street(tmp_path, (0, 300), flows=(500, 500, 300)), end=400)


@pytest.fixture
def starving(built):
    """A plan that gives the side streets 2 s in 200."""
    programs = "".join(program(signal, two_phases(192, 2)) for signal in ("S0", "S1"))
    return write(built.folder / "starving.xml", f"<additional>{programs}</additional>")
