"""From what the user gives as `--model` to a CTranslate2 folder on disk."""

import json
import re
import shutil
import sys
from pathlib import Path

from radio_monitor.errors import UserError
from radio_monitor.files.downloads import build_once, download, download_all, models_dir

DEFAULT_MODEL = "small"
SIZES = (
    "tiny",
    "base",
    "small",
    "medium",
    "large-v2",
    "large-v3",
    "large-v3-turbo",
    "tiny.en",
    "base.en",
    "small.en",
    "medium.en",
)
_SIZE_ALIASES = {"large": "large-v3", "turbo": "large-v3-turbo"}
_HUB_ID = re.compile(r"\w[\w.-]*/\w[\w.-]*")


def hub_id(model: str) -> str:
    size = model.removeprefix("whisper-")
    size = _SIZE_ALIASES.get(size, size)
    if size in SIZES:
        return f"openai/whisper-{size}"
    if _HUB_ID.fullmatch(model) and not Path(model).parent.is_dir():
        return model
    raise UserError(
        f"model {model!r} is not a folder, a Hugging Face id (owner/name) or a size ({', '.join(SIZES)})"
    )


def cached_folder(model: str) -> Path:
    """Where a size or hub id is kept, whether or not it has been fetched."""
    return models_dir() / hub_id(model).replace("/", "--")


def model_folder(model: str) -> Path:
    """The model's folder. It is fetched and converted the first time."""
    given = Path(model).expanduser()
    if given.is_dir() and (model not in SIZES or (given / "model.bin").exists()):
        for needed in ("model.bin", "tokenizer.json"):
            if not (given / needed).is_file():
                raise UserError(f"{model} is not a CTranslate2 Whisper folder: it has no {needed}")
        return given
    return build_once(cached_folder(model).name, lambda folder: _fetch(hub_id(model), folder))


def fetch_for_listening(model: str) -> None:
    """Fetch now, with a progress bar, what the recogniser's processes will load.

    The MAYDAY lane needs the default model. A folder may be a copy of that, which only loading can tell.
    """
    if model_folder(model).parent == models_dir():
        model_folder(DEFAULT_MODEL)


def _fetch(repo_id: str, folder: Path) -> None:
    from radio_monitor.asr.convert import CHECKPOINT_FILES, convert_checkpoint

    checkpoint = folder / "checkpoint"
    download_all(repo_id, ["config.json"], checkpoint)
    config = json.loads((checkpoint / "config.json").read_text(encoding="utf-8"))
    print(f"Fetching {repo_id} from Hugging Face (once)", file=sys.stderr)
    if "suppress_ids" in config:
        _fetch_converted(repo_id, folder)
    elif config.get("model_type") == "whisper":
        download_all(repo_id, CHECKPOINT_FILES, checkpoint)
        _fetch_weights(repo_id, checkpoint)
        print(f"Converting {repo_id} to int8", file=sys.stderr)
        convert_checkpoint(checkpoint, folder)
    else:
        raise UserError(f"{repo_id} is not a Whisper model")
    shutil.rmtree(checkpoint)


def _fetch_converted(repo_id: str, folder: Path) -> None:
    download_all(repo_id, ["config.json", "tokenizer.json", "model.bin"], folder)
    for optional in ("vocabulary.json", "vocabulary.txt", "preprocessor_config.json"):
        download(repo_id, optional, folder)


def _fetch_weights(repo_id: str, checkpoint: Path) -> None:
    if download(repo_id, "model.safetensors", checkpoint):
        return
    index = download(repo_id, "model.safetensors.index.json", checkpoint)
    if index is None:
        raise UserError(f"{repo_id} has no safetensors weights; convert it with ct2-transformers-converter")
    shards = set(json.loads(index.read_text(encoding="utf-8"))["weight_map"].values())
    download_all(repo_id, sorted(shards), checkpoint)
