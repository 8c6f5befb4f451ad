"""Respell the Python keywords that messages name as the flags of the command line."""

import re
from functools import cache

import click

from sumo_bandsync.cli.commands import bandsync

KEYWORD = re.compile(r"`(\w+)(?:=([^`]+))?`")
CALL = re.compile(r"`(\w+)\(([^`]*)\)`")
ARGUMENT = re.compile(r"(\w+)=(\([^)]*\)|'[^']*'|[^,]+)")
# As in `sumo`, these are better known by their letters.
SHORT_FLAGS = ("-c", "-n", "-r", "-a", "-o")


def as_flags(text: str) -> str:
    """`cycle=(60, 120)` becomes --cycle 60:120, and `optimize(retime=True)` a command line."""
    if "`" not in text:
        return text
    commands, flags = _spellings()

    def flag(keyword: str, value: str | None) -> str:
        if value in (None, "True"):
            return flags[keyword]
        assert value is not None
        spelt = re.sub(r",\s+", ":", value[1:-1]) if value.startswith("(") else value.strip("'")
        return f"{flags[keyword]} {spelt}"

    def command(match: re.Match[str]) -> str:
        arguments = ARGUMENT.findall(match[2])
        if match[1] not in commands or any(keyword not in flags for keyword, _ in arguments):
            return match[0]
        return f"`{' '.join(['bandsync', commands[match[1]], *(flag(*pair) for pair in arguments)])}`"

    text = KEYWORD.sub(lambda match: flag(match[1], match[2]) if match[1] in flags else match[0], text)
    return CALL.sub(command, text)


@cache
def _spellings() -> tuple[dict[str, str], dict[str, str]]:
    """Each function's command, and each keyword's flag."""
    flags = {
        option.name: option.opts[0] if option.opts[0] in SHORT_FLAGS else max(option.opts, key=len)
        for command in bandsync.commands.values()
        for option in command.params
        if isinstance(option, click.Option) and option.name
    }
    renamed = {"import": "import_utdf", "export": "export_utdf", "counts": "import_counts"}
    return {renamed.get(name, name): name for name in bandsync.commands}, flags
