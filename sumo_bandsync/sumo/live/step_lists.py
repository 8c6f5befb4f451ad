"""Keep the caller's lists of departed, arrived and other vehicles whole when its step is made in parts.

SUMO gathers these lists over one step command, and empties them at the next.
"""

import struct
from collections.abc import Callable
from functools import partial
from typing import Any

from traci import constants
from traci.storage import Storage

from sumo_bandsync.sumo.live.overrides import Overrides

LISTS = {
    "Loaded": "LOADED_VEHICLES",
    "Departed": "DEPARTED_VEHICLES",
    "Arrived": "ARRIVED_VEHICLES",
    "StartingTeleport": "TELEPORT_STARTING_VEHICLES",
    "EndingTeleport": "TELEPORT_ENDING_VEHICLES",
    "ParkingStartingVehicles": "PARKING_STARTING_VEHICLES",
    "ParkingEndingVehicles": "PARKING_ENDING_VEHICLES",
    "StopStartingVehicles": "STOP_STARTING_VEHICLES",
    "StopEndingVehicles": "STOP_ENDING_VEHICLES",
    "CollidingVehicles": "COLLIDING_VEHICLES",
    "EmergencyStoppingVehicles": "EMERGENCYSTOPPING_VEHICLES",
    "DepartedPerson": "DEPARTED_PERSONS",
    "ArrivedPerson": "ARRIVED_PERSONS",
}
"""Each list's name in its getters, and in its TraCI variables."""
ID_GETTERS = {getattr(constants, f"VAR_{name}_IDS"): f"get{stem}IDList" for stem, name in LISTS.items()}
COUNT_GETTERS = {getattr(constants, f"VAR_{name}_NUMBER"): f"get{stem}Number" for stem, name in LISTS.items()}
GETTERS = ID_GETTERS | COUNT_GETTERS
COUNT_OF = dict(zip(ID_GETTERS, COUNT_GETTERS, strict=True))


class StepLists:
    """The lists and counts of the earlier parts of the caller's last step."""

    def __init__(self, connection: Any, is_current: Callable[[], bool]) -> None:
        self._connection = connection
        self._is_current = is_current
        """Whether the simulation still stands where that step ended. Loading a run or a state moves it."""
        self._earlier: dict[int, Any] = {}
        """By TraCI variable. Only those that are not empty."""
        self._overrides = Overrides()

    def __bool__(self) -> bool:
        return bool(self._earlier)

    def gather(self) -> None:
        """Keep the lists of the part that has just ended."""
        for variable, getter in ID_GETTERS.items():
            ids = tuple(getattr(self._connection.simulation, getter)())
            if ids:
                self._earlier[variable] = self._earlier.get(variable, ()) + ids
                self._earlier[COUNT_OF[variable]] = len(self._earlier[variable])

    def publish(self) -> None:
        """After the last part: make the getters and subscriptions answer for the whole step."""
        if not self._earlier:
            return
        simulation = self._connection.simulation
        if hasattr(self._connection, "_sendCmd"):
            # All of traci's connections share the getters of `traci.simulation`, so those must not change.
            self._overrides.wrap(self._connection, "_sendCmd", self._answer_command)
            subscribed = simulation.getSubscriptionResults()
            subscribed.update(self._joined(subscribed))
            return
        for variable in self._earlier:
            self._overrides.wrap(simulation, GETTERS[variable], partial(self._answer_getter, variable))
        self._overrides.wrap(simulation, "getSubscriptionResults", self._answer_subscription)
        self._overrides.wrap(simulation, "getAllSubscriptionResults", self._answer_all_subscriptions)

    def clear(self) -> None:
        """Leave the answers to SUMO again."""
        self._overrides.restore()
        self._earlier = {}

    def _joined(self, values: dict[int, Any]) -> dict[int, Any]:
        """The last part's values, by variable, made those of the whole step."""
        joined = dict(values)
        shared = values.keys() & self._earlier.keys()
        if shared and self._is_current():
            for variable in shared:
                joined[variable] = self._earlier[variable] + values[variable]
        return joined

    def _answer_getter(self, variable: int, getter: Callable[[], Any]) -> Any:
        return self._joined({variable: getter()})[variable]

    def _answer_subscription(self, getter: Callable[..., Any], *arguments: Any) -> dict[int, Any]:
        return self._joined(getter(*arguments))

    def _answer_all_subscriptions(self, getter: Callable[[], Any]) -> dict[str, dict[int, Any]]:
        return {name: self._joined(values) for name, values in getter().items()}

    def _answer_command(self, send: Callable[..., Any], command: int, variable: Any, *rest: Any) -> Any:
        response = send(command, variable, *rest)
        if command != constants.CMD_GET_SIM_VARIABLE or variable not in self._earlier:
            return response
        response.readLength()
        response.read("!BB")
        response.readString()
        last = response.readTypedStringList() if variable in ID_GETTERS else response.readTypedInt()
        return _response(variable, self._joined({variable: last})[variable])


def _response(variable: int, value: int | tuple[str, ...]) -> Any:
    """TraCI's message that gives a count or a list of ids as the value of a simulation variable."""
    content = struct.pack("!BB", constants.RESPONSE_GET_SIM_VARIABLE, variable) + _packed("")
    if isinstance(value, int):
        content += struct.pack("!Bi", constants.TYPE_INTEGER, value)
    else:
        content += struct.pack("!Bi", constants.TYPE_STRINGLIST, len(value)) + b"".join(map(_packed, value))
    return Storage(struct.pack("!Bi", 0, struct.calcsize("!Bi") + len(content)) + content)


def _packed(text: str) -> bytes:
    encoded = text.encode()
    return struct.pack("!i", len(encoded)) + encoded
