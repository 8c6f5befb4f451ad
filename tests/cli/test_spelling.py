import pytest

import sumo_bandsync
from sumo_bandsync.cli.spelling import as_flags
from tests.support import EUCLID, bandsync


@pytest.mark.parametrize(
    ("python", "command_line"),
    [
        ("Drop `offsets_only`.", "Drop --offsets-only."),
        ("Use `cycle=(60, 120)` or `cycle='longest'`.", "Use --cycle 60:120 or --cycle longest."),
        ("`optimize(retime=True)` may help", "`bandsync optimize --retime` may help"),
        ("Add `routes`.", "Add -r."),
        ("Set `linkMinDur` in `netedit(x)`.", "Set `linkMinDur` in `netedit(x)`."),
    ],
)
def test_keywords_become_flags_and_other_words_stay(python, command_line):
    assert as_flags(python) == command_line


def test_one_fault_names_the_keyword_in_python_and_the_flag_on_the_command_line():
    with pytest.raises(sumo_bandsync.InputError, match="`offsets_only`") as raised:
        sumo_bandsync.solve(EUCLID, cycle=70, offsets_only=True)
    told = bandsync("solve", "-c", EUCLID, "--cycle", 70, "--offsets-only").stderr
    assert "--" not in str(raised.value) and "--offsets-only" in told and "offsets_only" not in told
