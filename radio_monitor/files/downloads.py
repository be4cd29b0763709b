"""The models folder, and fetching into it from Hugging Face."""

import logging
import os
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import platformdirs
from filelock import FileLock

from radio_monitor.errors import UserError


def models_dir() -> Path:
    chosen = os.environ.get("RADIO_MONITOR_MODELS")
    return Path(chosen) if chosen else platformdirs.user_data_path("radio-monitor", False) / "models"


def build_once(folder_name: str, build: Callable[[Path], None]) -> Path:
    """The named folder of `models_dir()`, which `build` fills if it is not there.

    It is built beside its final place and renamed, so a folder that exists is whole.
    """
    folder = models_dir() / folder_name
    if folder.is_dir():
        return folder
    folder.parent.mkdir(parents=True, exist_ok=True)
    partial = folder.with_name(f".{folder.name}.partial")
    with FileLock(folder.with_name(f".{folder.name}.lock")):
        if not folder.is_dir():
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir()
            try:
                build(partial)
                _flush_to_disk(partial)
                partial.rename(folder)
            finally:
                shutil.rmtree(partial, ignore_errors=True)
    return folder


def _flush_to_disk(folder: Path) -> None:
    for path in filter(Path.is_file, folder.rglob("*")):
        with path.open("rb+") as file:
            os.fsync(file.fileno())


def download(repo_id: str, filename: str, into: Path) -> Path | None:
    """Fetch one file with a progress bar. None if the repository has no such file."""
    from huggingface_hub import errors, hf_hub_download

    # The hub logs each retry and a sign-up advert; our own error names the cause.
    logging.getLogger("huggingface_hub").setLevel(logging.ERROR)
    try:
        return Path(hf_hub_download(repo_id, filename, local_dir=into))
    except Exception as error:
        if isinstance(error, errors.EntryNotFoundError) and not isinstance(error, FileNotFoundError):
            return None
        if isinstance(error, OSError) and error.errno:
            raise
        cause = (str(error).strip().splitlines() or [type(error).__name__])[0]
        raise UserError(
            f"cannot fetch {repo_id} from Hugging Face ({cause}). Check the name and the connection; "
            f"on an offline site, copy a folder made by `radio-monitor models export` to {models_dir()}"
        ) from error


def download_all(repo_id: str, filenames: Sequence[str], into: Path) -> None:
    for filename in filenames:
        if download(repo_id, filename, into) is None:
            raise UserError(f"{repo_id} on Hugging Face has no {filename}")


def fetch_files(repo_id: str, filenames: Sequence[str], folder_name: str) -> Path:
    """A folder that holds these files of a repository, under the same relative paths."""

    def build(folder: Path) -> None:
        print(f"Fetching {folder_name} from Hugging Face (once)", file=sys.stderr)
        download_all(repo_id, filenames, folder)
        shutil.rmtree(folder / ".cache", ignore_errors=True)

    return build_once(folder_name, build)
