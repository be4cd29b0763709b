"""A site's settings: the config file, the environment and the command line, in rising order."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import platformdirs
from pydantic import BaseModel, ConfigDict, Field, SecretStr, field_validator, model_validator

from radio_monitor.asr.cluster.settings import BrokerSettings
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.errors import UserError
from radio_monitor.feeds.settings import MAX_FEEDS, FeedSettings
from radio_monitor.files.yamlfile import load_yaml_model
from radio_monitor.operations.settings import SelfTestSettings
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.store.settings import RetentionSettings

_APP_NAME = "radio-monitor"


def default_config_path() -> Path:
    named = os.environ.get("RADIO_MONITOR_CONFIG")
    return Path(named) if named else platformdirs.user_config_path(_APP_NAME, appauthor=False) / "config.yaml"


def default_data_dir() -> Path:
    return platformdirs.user_data_path(_APP_NAME, appauthor=False)


class Config(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, hide_input_in_errors=True, coerce_numbers_to_str=True
    )

    profile: str = Field("default", min_length=1)
    model: str = Field("small", min_length=1)
    data_dir: Path = Field(default_factory=default_data_dir)
    feeds: tuple[FeedSettings, ...] = Field((), max_length=MAX_FEEDS)
    upload_key: SecretStr | None = None
    console: ConsoleSettings = Field(default_factory=ConsoleSettings)
    outputs: OutputSettings = Field(default_factory=OutputSettings)
    retention: RetentionSettings = Field(default_factory=RetentionSettings)
    broker: BrokerSettings = Field(default_factory=BrokerSettings)
    self_test: SelfTestSettings = Field(default_factory=SelfTestSettings)

    @model_validator(mode="before")
    @classmethod
    def _skip_empty_sections(cls, data: object) -> object:
        """A section whose lines are all commented out reads as null."""
        if isinstance(data, dict):
            return {k: v for k, v in data.items() if v is not None or k not in cls.model_fields}
        return {} if data is None else data

    @field_validator("feeds", mode="before")
    @classmethod
    def _take_bare_sources(cls, feeds: object) -> object:
        if isinstance(feeds, list):
            return [{"source": feed} if isinstance(feed, str) else feed for feed in feeds]
        return feeds

    def feeds_for(self, sources: Sequence[str] = ()) -> list[FeedSettings]:
        """The feeds to listen to: those on the command line, or else those in the file.

        On the command line, a feed of the file can be picked by its name or its source.
        """
        known = {key: feed for feed in self.feeds for key in (feed.name, feed.source)}
        chosen = [
            known.get(source, FeedSettings(source=source)).model_copy(update={"required": True})
            for source in sources
        ]
        return [
            feed.model_copy(update={"password": feed.password or self.upload_key})
            if re.match(r"upload\b", feed.source)
            else feed
            for feed in chosen or self.feeds
        ]


def find_config(path: Path | None) -> Path | None:
    """The config file in force, if there is one."""
    if path is None:
        path = default_config_path()
        if not path.exists() and not os.environ.get("RADIO_MONITOR_CONFIG"):
            return None
    if not path.exists():
        raise UserError(f"{path}: no such config file; `radio-monitor init` writes one")
    return path


def load_config(
    path: Path | None, *, profile: str | None = None, model: str | None = None, data_dir: Path | None = None
) -> Config:
    path = find_config(path)
    config = Config() if path is None else _anchored(load_yaml_model(path, Config), path.absolute().parent)
    if data_dir is None and (named := os.environ.get("RADIO_MONITOR_DATA_DIR")):
        data_dir = Path(named)
    overrides = {"profile": profile, "model": model, "data_dir": data_dir and data_dir.expanduser()}
    return config.model_copy(update={key: value for key, value in overrides.items() if value})


def _anchored(config: Config, folder: Path) -> Config:
    """Paths in the file count from its folder, so that a service finds them wherever it is started."""
    update: dict[str, Any] = {"feeds": tuple(feed.with_path_from(folder) for feed in config.feeds)}
    for key in ("profile", "model"):
        name = getattr(config, key)
        beside = folder / Path(name).expanduser()
        if (beside.is_file() if key == "profile" else beside.is_dir()) or name.endswith((".yaml", ".yml")):
            update[key] = str(beside)
    anchored: Config = _with_paths_from(folder, config.model_copy(update=update))
    return anchored


def _with_paths_from(folder: Path, value: Any) -> Any:
    if isinstance(value, Path):
        return folder / value.expanduser()
    if isinstance(value, tuple):
        return tuple(_with_paths_from(folder, item) for item in value)
    if isinstance(value, BaseModel):
        return value.model_copy(update={key: _with_paths_from(folder, item) for key, item in value})
    return value
