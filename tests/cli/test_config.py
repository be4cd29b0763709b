import re
import stat

import pytest

from radio_monitor.cli.config import load_config
from radio_monitor.cli.main import run
from radio_monitor.errors import UserError
from radio_monitor.feeds.supervisor import FeedSupervisor
from tests.support.feed_sink import RecordingSink

SITE = """\
model: base
data_dir: data
upload_key: 12345
feeds:
  - file:drill.wav
  - {source: "udp://:7355", name: Ops, priority: 2}
console:
"""


@pytest.fixture
def site(tmp_path, monkeypatch):
    monkeypatch.delenv("RADIO_MONITOR_DATA_DIR")
    (tmp_path / "site.yaml").write_text(SITE)
    return tmp_path / "site.yaml"


def test_with_no_file_the_defaults_hold():
    config = load_config(None)
    assert (config.profile, config.model, config.feeds, config.console.host) == (
        "default",
        "small",
        (),
        "127.0.0.1",
    )


def test_paths_count_from_the_files_folder(site):
    config = load_config(site)
    assert config.data_dir == site.parent / "data"
    assert config.feeds[0].source == f"file:{site.parent}/drill.wav"


def test_options_beat_the_environment_which_beats_the_file(site, tmp_path, monkeypatch):
    monkeypatch.setenv("RADIO_MONITOR_CONFIG", str(site))
    monkeypatch.setenv("RADIO_MONITOR_DATA_DIR", str(tmp_path / "environment"))
    assert (load_config(None).model, load_config(None).data_dir.name) == ("base", "environment")
    config = load_config(None, model="tiny", data_dir=tmp_path / "option")
    assert (config.model, config.data_dir.name) == ("tiny", "option")


def test_the_command_line_replaces_the_files_feeds_or_picks_one_by_name(site):
    config = load_config(site)
    assert [feed.required for feed in config.feeds_for()] == [False, False]
    ops, upload = config.feeds_for(["Ops", "upload"])
    assert (ops.source, ops.priority, ops.required) == ("udp://:7355", 2, True)
    assert upload.password.get_secret_value() == "12345"


@pytest.mark.parametrize("text", ["", "# nothing yet\n"])
def test_an_empty_file_is_the_defaults(site, text):
    site.write_text(text)
    assert load_config(site).model == "small"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("model: base\nfeds: []\n", r"site.yaml.*2.*feds"),
        (
            "feeds:\n  - source: upload\n    priority: high\n    password: hunter2\n",
            r"site.yaml.*3.*priority",
        ),
        ("feeds:\n  - name: Ops\n    password: hunter2\n", "source"),
        ("feeds:\n  - source: upload\n    password: [hunter2]\n", "password"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_no_secret(site, text, message):
    site.write_text(text)
    with pytest.raises(UserError, match=message) as refusal:
        load_config(site)
    assert "hunter2" not in str(refusal.value)


def test_a_named_file_must_exist(tmp_path):
    with pytest.raises(UserError, match="no such config file"):
        load_config(tmp_path / "none.yaml")


def test_init_writes_a_private_file_that_is_found_and_never_replaces_one(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    assert run(["init", "--model", "base", "--source", "udp://:7355?name=Ops #1", "--source", "upload"]) == 0
    config, path = load_config(None), tmp_path / "radio-monitor" / "config.yaml"
    assert [config.model, *(feed.source for feed in config.feeds)] == [
        "base",
        "udp://:7355?name=Ops #1",
        "upload",
    ]
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert run(["init"]) == 2
    assert "--force" in capsys.readouterr().err
    assert load_config(None) == config
    assert run(["init", "--force"]) == 0
    assert load_config(None).upload_key != config.upload_key


def test_every_example_in_the_written_file_works_when_uncommented(tmp_path):
    path = tmp_path / "site.yaml"
    assert run(["init", str(path)]) == 0
    path.write_text(re.sub(r"(?m)^( *)# ( *(- )?[\w.]+:( |$))", r"\1\2", path.read_text()))
    config = load_config(path)
    assert len(config.feeds) == 8
    assert (config.retention.max_age_days, config.outputs.earpiece_device) == (365, "default")
    assert len(FeedSupervisor(config.feeds_for(), RecordingSink()).routers) == 1
