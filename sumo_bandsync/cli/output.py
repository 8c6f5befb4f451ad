"""Where a command's result goes: the terminal, JSON, and the files that the user named."""

import json
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import click

from sumo_bandsync.api.reporting import check_picture, write_plot, write_report
from sumo_bandsync.cli.spelling import as_flags
from sumo_bandsync.cli.status import CHECK_FAILED
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.optimization.deadline import Progress
from sumo_bandsync.report import exports, sheet_csv
from sumo_bandsync.report.plans import comparison_in, plan_views
from sumo_bandsync.report.text import checks_text, paragraph, printable
from sumo_bandsync.results import (
    Measurement,
    Planned,
    Sensitivity,
    Solution,
    check_plan_path,
    shell_line,
)
from sumo_bandsync.sumo.files.inputs import path_list
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.units import units_in_use


def say(text: str, *, err: bool = False) -> None:
    click.echo(printable(as_flags(text)), err=err)


def show(data: Json, blocks: Iterable[str], warnings: Iterable[str], *, as_json: bool) -> None:
    say(json.dumps(data, indent=2) if as_json else "\n\n".join(filter(None, blocks)))
    for warning in warnings:
        say(paragraph(f"Note: {as_flags(warning)}"), err=True)


@dataclass(frozen=True)
class Outputs:
    as_json: bool
    output: Path | None = None
    plot: Path | None = None
    report: Path | None = None
    csv: Path | None = None
    tidy_csv: Path | None = None
    junit: Path | None = None
    markdown: Path | None = None

    @property
    def files(self) -> dict[str, Path]:
        flags = {
            f.name: "-o" if f.name == "output" else f"--{f.name.replace('_', '-')}" for f in fields(self)
        }
        named = {flag: getattr(self, name) for name, flag in flags.items()}
        return {option: path for option, path in named.items() if isinstance(path, Path)}

    def check(self, scenario: Scenario, plans: Iterable[str]) -> None:
        """Before any work is done, so that a slip in a name costs no search and no file."""
        inputs = set(scenario.files).union(
            *(scenario.with_files(p for p in path_list(plan) if p.is_file()).files for plan in plans)
        )
        seen: dict[Path, str] = {}
        for option, path in self.files.items():
            check_output(path, inputs)
            if seen.setdefault(path.resolve(), option) != option:
                raise InputError(
                    f"{seen[path.resolve()]} and {option} both name {path}. Give each a file of its own."
                )
        if self.plot:
            check_picture(self.plot)
        if self.output:
            check_plan_path(self.output, scenario)

    def deliver(self, result: Measurement | Sensitivity, *blocks: str) -> int:
        """Write the files, print the result, and return the exit status."""
        data, closing = result.to_json(), []
        if self.output and isinstance(result, Planned):
            result.write(self.output)
            data |= {"file": str(self.output), "command": result.gui_command(self.output)}
            closing = [f"Open the plan with:\n  {data['command']}"]
        written, warnings = dict(self.files), list(result.warnings)
        if self.plot and isinstance(result, Measurement) and not (result.corridors or result.paths):
            warnings.append(
                f"{written.pop('--plot')} was not drawn: there is no corridor. Name one with --signals."
            )
        elif self.plot:
            write_plot(result, self.plot, units_in_use())
        if isinstance(result, Measurement):
            self._write_reports(result)
        checks = result.checks if isinstance(result, Measurement) else ()
        wrote = [f"Wrote {', '.join(map(str, written.values()))}."] if written else []
        show(data, [*blocks, checks_text(checks), " ".join(wrote + closing)], warnings, as_json=self.as_json)
        return 0 if all(check.passed for check in checks) else CHECK_FAILED

    def _write_reports(self, result: Measurement) -> None:
        if self.report:
            spelt = replace(result, warnings=tuple(map(as_flags, result.warnings)))
            if isinstance(spelt, Solution):
                spelt = replace(spelt, reasons=tuple(map(as_flags, spelt.reasons)))
            command = shell_line(["bandsync", *sys.argv[1:]])
            write_report(spelt, self.report, command=command, units=units_in_use())
        plans = plan_views(result) if self.csv or self.tidy_csv else []
        if self.csv:
            write_atomically(self.csv, sheet_csv.timing_csv(plans))
        if self.tidy_csv:
            write_atomically(self.tidy_csv, sheet_csv.tidy_csv(plans))
        comparison = comparison_in(result)
        if comparison is None:
            return
        comparison = replace(comparison, checks=result.checks)
        if self.junit:
            write_atomically(self.junit, exports.junit_xml(comparison))
        if self.markdown:
            write_atomically(self.markdown, exports.markdown(comparison))


def take_outputs(options: dict[str, Any], scenario: Scenario, plans: Iterable[str] = ()) -> Outputs:
    """Take the options that name outputs out of `options`, and check them."""
    names = [field.name for field in fields(Outputs)]
    outputs = Outputs(**{name: options.pop(name) for name in names if name in options})
    outputs.check(scenario, plans)
    if options.get("trajectories") and not (outputs.plot or outputs.report):
        raise InputError("--trajectories has no effect without --plot or --report. Add one, or drop it.")
    return outputs


@contextmanager
def progress_display(label: str) -> Iterator[Progress]:
    """A bar on a terminal. Elsewhere, a plain line at each fifth of the way."""
    shown = [0]
    first_report: dict[str, float] = {}

    def status(done: int, total: int) -> str:
        # The clock starts with the first run that ends, since a design may come before it.
        if done == 1 or not first_report:
            first_report.update(time=time.monotonic(), done=done)
            shown[0] = 0
        if done <= first_report["done"]:
            return f"{done} of {total} runs"
        pace = (time.monotonic() - first_report["time"]) / (done - first_report["done"])
        return f"{done} of {total} runs, about {pace * (total - done):.0f} s left"

    def lines(done: int, total: int) -> None:
        line = f"{label}: {status(done, total)}"
        if 5 * done // total > shown[0]:
            shown[0] = 5 * done // total
            say(line, err=True)

    if not sys.stderr.isatty():
        yield lines
        return
    from rich import progress
    from rich.console import Console

    # Rich's own estimate starts afresh whenever the total changes, as it does under a time limit.
    columns = (progress.TextColumn(label), progress.BarColumn(), progress.TextColumn("{task.description}"))
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(
            task, completed=done, total=total, description=status(done, total)
        )
