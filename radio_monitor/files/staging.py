"""Writing a file or a folder so that it appears whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from radio_monitor.errors import UserError


@contextmanager
def new_folder(destination: Path) -> Iterator[Path]:
    """Refuses a destination that already holds something."""
    destination = destination.resolve()
    if destination.exists() and (not destination.is_dir() or any(destination.iterdir())):
        raise UserError(f"{destination} already exists and is not an empty folder. Name a new one.")
    staged = _beside(destination)
    staged.mkdir(parents=True)
    try:
        yield staged
        if destination.exists():
            destination.rmdir()
        staged.rename(destination)
    finally:
        shutil.rmtree(staged, ignore_errors=True)


@contextmanager
def replaced_file(destination: Path) -> Iterator[BinaryIO]:
    """An earlier file of that name survives a failure."""
    if destination.is_dir():
        raise UserError(f"{destination} is a folder. Name a file.")
    if not destination.parent.is_dir():
        raise UserError(f"{destination}: the folder {destination.parent} does not exist.")
    if destination.is_symlink() or (destination.exists() and not destination.is_file()):
        with destination.open("wb") as device:
            yield device
        return
    staged = _beside(destination)
    try:
        with staged.open("wb") as file:
            yield file
        staged.replace(destination)
    except OSError as error:
        raise UserError(f"Cannot write {destination}: {error.strerror}") from error
    finally:
        staged.unlink(missing_ok=True)


def _beside(destination: Path) -> Path:
    return destination.with_name(f"{destination.name}.{os.getpid()}.partial")
