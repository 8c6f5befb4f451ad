"""Which files and options make up a scenario."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.program import Clock, is_true
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.options import (
    FILE_OPTIONS,
    cautions,
    full_name,
    honoured,
    why_signals_do_not_act,
)
from sumo_bandsync.sumo.files.paths import configured_paths, substituted

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]

OTHER_KINDS = {
    "net": "a network (`net`)",
    "configuration": "a configuration (`config`)",
    "sumoConfiguration": "a configuration (`config`)",
}


@dataclass(frozen=True)
class Inputs:
    """The files, period and options of a scenario."""

    config: Path | None
    net: Path
    routes: tuple[Path, ...]
    additional: tuple[Path, ...]
    clock: Clock
    end: float | None
    options: Mapping[str, str] = field(default_factory=dict)
    """Everything that the configuration sets."""
    overridden: frozenset[str] = frozenset()
    """The options that were given beside the configuration, or without one."""
    further_files: Mapping[str, tuple[Path, ...]] = field(default_factory=dict)
    """The files that other options name for reading, such as a saved state, by option."""

    def flag(self, option: str) -> bool:
        """Whether the configuration switches this option on."""
        return is_true(self.options.get(option, ""))

    @cached_property
    def why_plans_do_not_act(self) -> str | None:
        """The setting under which a run cannot show what a plan does, if there is one."""
        if any(map(_restores_signals, self.further_files.get("load-state", ()))):
            return (
                "<load-state> restores each signal's saved program and phase, which undoes any plan. "
                "Remove it, or delete the <tlLogic> elements from the state."
            )
        return why_signals_do_not_act(self.options)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The configuration's settings that undo a plan, hide delay or are left out of runs."""
        notes = filter(None, [self.why_plans_do_not_act, *cautions(self.options)])
        return tuple(f"{self.config}: {note}" for note in notes)

    @property
    def folder(self) -> Path:
        """Where SUMO looks for the files that vehicles' parameters and its own defaults name."""
        return self.config.parent if self.config else Path()

    @property
    def paths(self) -> list[Path]:
        """Every file that the configuration or the caller names for reading, as it was named."""
        further = (path for paths in self.further_files.values() for path in paths)
        named = [self.config, self.net, *self.routes, *self.additional, *further]
        return [path for path in named if path]

    @property
    def files(self) -> frozenset[Path]:
        """The `paths`, made absolute."""
        return frozenset(map(xml.absolute, self.paths))

    def moved(self, move: Callable[[Path], Path]) -> "Inputs":
        """The same scenario, with each file where `move` says."""
        return replace(
            self,
            config=self.config and move(self.config),
            net=move(self.net),
            routes=tuple(map(move, self.routes)),
            additional=tuple(map(move, self.additional)),
            further_files={option: tuple(map(move, paths)) for option, paths in self.further_files.items()},
        )

    def settings(self, plans: Iterable[Path], spell: Callable[[Path], str]) -> dict[str, str]:
        """The options that run the scenario and the plans without its configuration or its outputs."""
        files = {
            "net-file": [self.net],
            "route-files": self.routes,
            "additional-files": [*self.additional, *plans],
            **self.further_files,
        }
        settings = honoured(self.options) | {
            option: ",".join(map(spell, paths)) for option, paths in files.items()
        }
        settings |= {"begin": f"{self.clock.begin:.12g}", "end": f"{self.end or -1:.12g}"}
        return {option: value for option, value in settings.items() if value}

    def arguments(self, plans: Iterable[Path] = ()) -> list[str]:
        """The arguments that make `sumo` load this scenario, and then the plans."""
        # -a replaces the configuration's list, so the scenario's own files are named again.
        additional = [*self.additional, *plans]
        values = [
            ("-c", self.config, True),
            ("-n", self.net, "net-file" in self.overridden),
            ("-r", ",".join(map(str, self.routes)), "route-files" in self.overridden),
            ("-a", ",".join(map(str, additional)), True),
            ("-b", f"{self.clock.begin:.12g}", "begin" in self.overridden),
            ("-e", f"{self.end or -1:.12g}", "end" in self.overridden),
        ]
        return [word for flag, value, wanted in values if value and wanted for word in (flag, str(value))]


def read_inputs(
    config: PathLike | None = None,
    *,
    net: PathLike | None = None,
    routes: Paths = (),
    additional: Paths = (),
    begin: float | str | None = None,
    end: float | str | None = None,
) -> Inputs:
    """Beside a configuration, `additional` adds files and the other arguments replace its values."""
    config_path = xml.require_file(Path(config), "configuration") if config is not None else None
    options = _read_options(config_path) if config_path else {}
    folder = config_path.parent if config_path else Path()

    def listed(option: str) -> list[Path]:
        return configured_paths(folder, options.get(option, ""))

    nets = [Path(net)] if net is not None else listed("net-file")
    if len(nets) != 1:
        raise InputError(
            f"{config}: names {'several networks' if nets else 'no network'}. Give a .sumocfg with one "
            "<net-file>."
            if config
            else "No scenario given. Name a configuration with `config`, or a network with `net`."
        )
    route_files = path_list(routes)
    given = {"net-file": net, "route-files": route_files or None, "begin": begin, "end": end}

    def time(option: str, value: float | str | None, default: float) -> float:
        spelt = str(options.get(option, default) if value is None else value)
        seconds = xml.parse_time(spelt)
        if seconds is None:
            place = f"{config}: <{option}>" if value is None else f"`{option}`"
            raise InputError(f"{place} is {spelt!r}. Give seconds, or a clock time such as 7:30:00.")
        return seconds

    clock = Clock(time("begin", begin, 0.0), time("step-length", None, 1.0))
    last = time("end", end, -1.0)
    require_range("The begin time (`begin`)", clock.begin, 0, unit="s")
    require_range(f"{config}: <step-length>", clock.step, 0.001, unit="s")
    if 0 <= last <= clock.begin:
        raise InputError(
            f"The end time {last:g} is not after the begin time {clock.begin:g}. Check `begin` and `end`."
        )
    return Inputs(
        config_path,
        xml.require_file(nets[0], "network file"),
        tuple(loadable(path, "route file") for path in route_files or listed("route-files")),
        tuple(
            loadable(path, "additional file")
            for path in [*listed("additional-files"), *path_list(additional)]
        ),
        clock,
        last if last >= 0 else None,
        options,
        frozenset(option for option, value in given.items() if value is not None),
        {option: tuple(listed(option)) for option in FILE_OPTIONS if option in options},
    )


def _restores_signals(state: Path) -> bool:
    try:
        return any(True for _ in xml.elements(state, {"tlLogic"}))
    except InputError:
        return True  # Only a run needs the file, and SUMO then says what is wrong with it.


def path_list(paths: Paths) -> list[Path]:
    """Paths from one or several, where a string may be a comma list as `sumo` takes it."""
    files: list[Path] = []
    for path in [paths] if isinstance(paths, str | os.PathLike) else paths:
        files += _comma_list(path) if isinstance(path, str) else [Path(path)]
    return files


def _comma_list(text: str) -> list[Path]:
    """A comma ends a name, unless it takes the text after it to name a file that exists."""
    pieces = text.split(",")
    files = []
    while pieces:
        names = [",".join(pieces[:count]).strip() for count in range(1, len(pieces) + 1)]
        name = next(filter(os.path.isfile, names), names[0])
        del pieces[: name.count(",") + 1]
        if name:
            files.append(Path(name))
    return files


def loadable(path: Path, role: str) -> Path:
    """The path, if it can be a route or additional file. SUMO takes any root tag for those."""
    kind = OTHER_KINDS.get(xml.root_tag(xml.require_file(path, role)))
    if kind:
        raise InputError(f"{path}: given as {role}, but it is {kind}. Check the order of the files.")
    return path


def _read_options(config: Path) -> dict[str, str]:
    if xml.root_tag(config) in ("net", "routes", "additional"):
        raise InputError(
            f"{config}: not a SUMO configuration. "
            "Use `net` for a network, `routes` for routes, `additional` for the rest."
        )
    options = {}
    for element in xml.elements(config, None):
        value = element.get("value", element.get("v", element.text if len(element) == 0 else None))
        if value and value.strip():
            options[full_name(element.tag)] = substituted(value.strip())
    return options


def is_network(path: PathLike) -> bool:
    """Whether the file is a network, and not a configuration."""
    return xml.root_tag(xml.require_file(Path(path), "scenario")) == "net"
