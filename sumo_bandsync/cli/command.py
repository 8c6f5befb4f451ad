"""What all commands have in common: options under headings, and work that is imported when it is run."""

import os
import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from typing import Any

import click

from sumo_bandsync.cli.options import GENERAL
from sumo_bandsync.cli.status import PIPE_CLOSED
from sumo_bandsync.units import using

# The widest that the column of flags may grow. Longer ones get a line of their own.
FLAG_COLUMN = 26


class Command(click.Command):
    """A command whose work is the function `run` in a module of this package."""

    def __init__(
        self,
        name: str,
        usage: str,
        help: str,
        sections: Mapping[str, Sequence[click.Option]],
        *,
        module: str | None = None,
        arguments: Sequence[click.Argument] | None = None,
    ) -> None:
        """By default the module has the command's name, and gets the plain arguments as `files`."""
        if arguments is None:
            arguments = [click.Argument(["files"], nargs=-1)]
        options = [option for section in sections.values() for option in section]
        super().__init__(name, params=[*arguments, *options, *GENERAL], help=help)
        self.usage = usage
        self.sections = sections
        self.module = module or name

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        return [self.usage, "[OPTIONS]"]

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        general = filter(None, [*GENERAL, self.get_help_option(ctx)])
        for heading, options in {**self.sections, "General": general}.items():
            with formatter.section(heading):
                formatter.write_dl([_help_row(option, ctx) for option in options], col_max=FLAG_COLUMN)

    def invoke(self, ctx: click.Context) -> Any:
        from sumo_bandsync.cli.log import show_log

        options = dict(ctx.params)
        show_log(verbose=options.pop("verbose"))
        with using(options.pop("units")):
            return import_module(f"sumo_bandsync.cli.{self.module}").run(**options)


def _help_row(option: click.Option, ctx: click.Context) -> tuple[str, str]:
    """The option's first two spellings, and its help."""
    spellings, text = option.get_help_record(ctx) or ("", "")
    for alias in option.opts[2:]:
        spellings = spellings.replace(f", {alias} ", " ")
    return spellings, text


class Commands(click.Group):
    """The commands, listed in the order in which they were given."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        """As click's, which would exit with 1 when the reader of our output, such as `head`, has gone."""
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            # Python flushes the stream once more as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return PIPE_CLOSED
