"""Write output files without ever harming an input or leaving half a file."""

import os
from collections.abc import Collection
from pathlib import Path

from sumo_bandsync.errors import InputError


def check_output(path: Path, inputs: Collection[Path]) -> None:
    """Refuse, before any work is done, a path that cannot or must not be written."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: that is a folder. Name a file.")
        if not path.parent.is_dir():
            raise InputError(f"{path}: the folder {path.parent} does not exist. Create it first.")
        if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
            raise InputError(f"{path}: that file is also an input. Choose another name.")
    except OSError as error:
        raise InputError(f"{path}: cannot be used ({error.strerror}). Choose another name.") from None
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"{path}: no permission to write there. Choose another place.")


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".bandsync-{os.urandom(6).hex()}.tmp")
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(content)  # A device or pipe, which a rename would replace.
            return
        draft.write_bytes(content)
        draft.replace(target)
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}). Choose another place.") from None
    finally:
        if draft.exists():
            draft.unlink()
