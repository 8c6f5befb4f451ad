"""The defaults and choices that the verbs share with the command line's help. It must import quickly."""

from typing import Literal, get_args

Method = Literal["exact", "morgan-little", "multiband"]
METHODS: tuple[Method, ...] = get_args(Method)
Varied = Literal["cycle", "speed", "frontier"]

# The design speed as a share of the limit. Drivers dawdle and lose time pulling away, so platoons run
# below the limit. docs/methods.md has the measurement.
SPEED_FACTOR = 0.85
# The most that an advised speed changes from one link to the next, in m/s.
SPEED_CHANGE = 2.5
# The seconds that `solve` may take, for one period and for several.
TIME_LIMIT = 30.0
DAY_TIME_LIMIT = 600.0
# The seconds without progress after which a run of SUMO is stopped.
STALL_LIMIT = 300.0
DEMO_FOLDER = "bandsync-demo"
