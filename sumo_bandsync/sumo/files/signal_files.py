"""Which program each signal runs, by SUMO's rules for loading them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from lxml import etree

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.network.roads import Light
from sumo_bandsync.signals.controllers.unvarying import cannot_vary
from sumo_bandsync.signals.program import Clock, Phase, Program, is_true, passing_links
from sumo_bandsync.signals.schedule import Schedule
from sumo_bandsync.signals.sequence import start_of
from sumo_bandsync.signals.switching import transitions_among, without_holds
from sumo_bandsync.sumo.files import xml

SIGNAL_TAGS = ("tlLogic", "WAUT", "wautJunction")
OPTIONAL_TIMES = {
    "minDur": "min_duration",
    "maxDur": "max_duration",
    "earliestEnd": "earliest_end",
    "latestEnd": "latest_end",
    "yellow": "yellow",
    "red": "red",
}


@dataclass
class SignalTable:
    clock: Clock
    programs: dict[str, dict[str, Program]] = field(default_factory=dict)
    first: dict[str, str] = field(default_factory=dict)
    """Signal to the program that it runs at the begin time."""
    schedules: dict[str, Schedule] = field(default_factory=dict)
    """Signal to the WAUT that it joined last."""
    wauts: dict[str, Schedule] = field(default_factory=dict)
    closed: bool = False
    """True once the network is read. Later files can only refer to its signals."""
    warnings: list[str] = field(default_factory=list)

    def copy(self) -> "SignalTable":
        programs = {signal: dict(own) for signal, own in self.programs.items()}
        return SignalTable(
            self.clock, programs, dict(self.first), dict(self.schedules), dict(self.wauts), self.closed
        )

    def active(self, signal: str, time: float | None = None) -> Program:
        """The program that runs at `time`, by default the begin time."""
        name = self.first[signal]
        if time is not None and signal in self.schedules:
            # A plan's own switches come a millisecond after the scenario's.
            past = self.schedules[signal].switches_between(self.clock.begin, time + 0.002)
            name = past[-1][1] if past else name
        return self.programs[signal].get(name) or Program(signal, name, "off", 0.0, ())

    def lights(self, times: Sequence[float]) -> dict[str, list[Light]]:
        """What each signal that is switched on at any of `times` shows then."""
        found: dict[str, list[Light]] = {}
        for signal in self.first:
            programs = {(own := self.active(signal, time)).id: own for time in times}
            for phase in (phase for own in programs.values() if own.kind != "off" for phase in own.phases):
                found.setdefault(signal, []).append(
                    Light(frozenset(passing_links(phase.state)), phase.duration)
                )
                if clearance := (phase.yellow or 0) + (phase.red or 0):
                    found[signal].append(Light(frozenset(), clearance))
        return found

    def load(self, element: xml.Element) -> None:
        if element.tag == "WAUT":
            written = _schedule(element)
            self.wauts[written.id] = written.as_run(self.clock.begin)
            if self.wauts[written.id] != written:
                self.warnings.append(
                    f"{xml.where(element)}: the switches of WAUT {written.id!r} are not in order of time"
                    f"{' within its period' * (written.period > 0)}. SUMO takes them as written and stops at "
                    "the first that is not later, and so do the bands. Sort them."
                )
        elif element.tag == "wautJunction":
            self._join(element)
        else:
            self._load_program(element)

    def _load_program(self, element: xml.Element) -> None:
        signal, name = xml.text(element, "id"), element.get("programID", "<unknown>")
        if self.closed and signal not in self.programs:
            if element.find("phase") is None and element.get("offset") is None:
                return  # Parameters for a rail signal or crossing, which has no program.
            raise unknown("signal", signal, self.programs, xml.where(element))
        own = self.programs.setdefault(signal, {})
        offset = self.clock.begin if element.get("offset") == "begin" else xml.number(element, "offset", 0.0)
        parameters = {
            xml.text(param, "key"): param.get("value", "") for param in element.iterchildren("param")
        }
        # SUMO writes the detectors' output beside the file that names it. A copy of the program would fail to
        # load from another folder, and would write over the original's output from the same one.
        parameters.pop("file", None)
        phases = tuple(map(_phase, element.iterchildren("phase")))
        kind = "off" if name == "off" else element.get("type", "static")
        if not phases and kind != "off":
            if name not in own:
                raise unknown(f"program of signal {signal!r} called", name, own, xml.where(element))
            own[name] = self._with_offset(own[name].with_parameters(parameters), offset, element)
            return
        if name in own and kind != "off":
            raise InputError(
                f"{xml.where(element)}: signal {signal!r} already has a program {name!r}. "
                "Load the file once, or give the program another programID."
            )
        _check(element, phases, kind)
        rules = tuple(
            etree.tostring(child, encoding="unicode", with_tail=False)
            for child in element.iterchildren("condition", "assignment", "function")
        )
        own[name] = without_holds(
            Program(signal, name, kind, offset, phases, tuple(parameters.items()), rules)
        )
        self.first[signal] = name

    def _with_offset(self, program: Program, offset: float, element: xml.Element) -> Program:
        """The program after a <tlLogic> without phases. SUMO takes a missing offset for 0."""
        is_unvarying = cannot_vary(program)
        is_stated = element.get("offset") is not None
        if program.kind != "static" and is_stated:
            effect = (
                "shows that phase for as long as the one that it replaces"
                if is_unvarying
                else "keeps any coordination on the old offset"
            )
            self.warnings.append(
                f"{xml.where(element)}: an offset without phases does not shift the {program.kind} signal "
                f"{program.signal!r} by that time. SUMO at most picks another first phase, and {effect}. "
                "It needs a whole program, as `solve()` writes it."
            )
        if program.kind != "static" and not is_unvarying:
            return program
        if not is_stated and program.offset:
            self.warnings.append(
                f"{xml.where(element)}: this <tlLogic> has no offset, so SUMO resets the offset of "
                f"signal {program.signal!r} from {program.offset:g} s to 0. Repeat it here to keep it."
            )
        if is_unvarying and program.first_switch is None:
            first_phase = program.phases[start_of(program, self.clock)[0]]
            program = replace(program, first_switch=first_phase.shortest)
        return replace(program, offset=offset)

    def _join(self, element: xml.Element) -> None:
        name, signal = xml.text(element, "wautID"), xml.text(element, "junctionID")
        if name not in self.wauts:
            raise unknown("WAUT", name, self.wauts, xml.where(element))
        if signal not in self.programs:
            raise unknown("signal", signal, self.programs, xml.where(element))
        if (earlier := self.schedules.get(signal)) and not self.wauts[name].overrides(
            earlier, self.clock.begin
        ):
            self.warnings.append(
                f"{xml.where(element)}: signal {signal!r} follows WAUT {earlier.id!r} and then {name!r}. "
                "Only the second is measured, so bands do not hold after a switch of the first. Merge them."
            )
        schedule = self.wauts[name].without_transitions(transitions_among(self.programs[signal].values()))
        self.schedules[signal] = replace(
            schedule,
            procedure=element.get("procedure", ""),
            synchronised=is_true(element.get("synchron", "")),
        )
        self.first[signal] = schedule.first_program(self.clock.begin + 0.002)


def _schedule(element: xml.Element) -> Schedule:
    reference, period = xml.number(element, "refTime", 0.0), xml.number(element, "period", 0.0)
    switches = [
        (reference + xml.number(switch, "time"), xml.text(switch, "to"))
        for switch in element.iter("wautSwitch")
    ]
    if period > 0:
        switches = [(time % period, program) for time, program in switches]
    return Schedule(xml.text(element, "id"), xml.text(element, "startProg"), tuple(switches), period)


def _phase(element: xml.Element) -> Phase:
    times: dict[str, float | None] = dict.fromkeys(OPTIONAL_TIMES.values())
    other = []
    for key, value in element.items():
        if key in OPTIONAL_TIMES and value.strip() in ("-1", "-1.00"):
            other.append((key, value))  # SUMO takes this one from a <condition>.
        elif key in OPTIONAL_TIMES:
            times[OPTIONAL_TIMES[key]] = xml.number(element, key, least=0)
        elif key not in ("duration", "state", "next", "name"):
            other.append((key, value))
    following = element.get("next", "").split()
    if not all(index.lstrip("-").isdigit() for index in following):
        raise InputError(
            f"{xml.where(element)}: next={element.get('next')!r}. Give phase numbers, apart by spaces."
        )
    return Phase(
        xml.number(element, "duration", least=0),
        xml.text(element, "state"),
        next=tuple(int(index) for index in following if int(index) >= 0),
        name=element.get("name", ""),
        other=tuple(other),
        **times,
    )


def _check(element: xml.Element, phases: tuple[Phase, ...], kind: str) -> None:
    problem = None
    if any(phase.duration == 0 for phase in phases) and kind != "NEMA":
        problem = "has a phase of duration 0. Remove it"
    elif len({len(phase.state) for phase in phases}) > 1:
        problem = "has states of different lengths. Give every phase one letter per link"
    elif any(index >= len(phases) for phase in phases for index in phase.next):
        problem = f"has a `next` beyond its {len(phases)} phases. Count from 0"
    if problem:
        raise InputError(f"{xml.where(element)}: the program of signal {element.get('id')!r} {problem}.")
