import shutil

import pytest

from radio_monitor.asr.models import hub_id, model_folder
from radio_monitor.asr.whisper import Whisper
from radio_monitor.errors import UserError
from radio_monitor.files.downloads import build_once
from tests.support.cli import free_port, run_cli
from tests.support.speech import recorded


def hub_unreachable():
    return {"HF_ENDPOINT": f"http://127.0.0.1:{free_port()}", "HF_HUB_OFFLINE": "1"}


def test_a_model_is_fetched_and_converted_once_even_after_an_interrupted_first_run(tmp_path):
    leftovers = tmp_path / ".openai--whisper-tiny.partial"
    leftovers.mkdir()
    (leftovers / "model.bin").write_bytes(b"half a model")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RADIO_MONITOR_MODELS", str(tmp_path))
        folder = model_folder("tiny")
        patch.setattr("radio_monitor.asr.models.download_all", None)
        assert model_folder("openai/whisper-tiny") == folder == tmp_path / "openai--whisper-tiny"
    assert not leftovers.exists()
    assert sum(file.stat().st_size for file in folder.iterdir()) < 50e6, "int8, with no checkpoint left"
    whisper = Whisper(str(folder))
    assert "working fire" in whisper.decode(whisper.encode(recorded("working_fire"), 30))[0].text.lower()


def test_a_failed_build_leaves_nothing_that_looks_whole(tmp_path, monkeypatch):
    def interrupted(folder):
        (folder / "model.bin").write_bytes(b"half")
        raise KeyboardInterrupt

    monkeypatch.setenv("RADIO_MONITOR_MODELS", str(tmp_path))
    with pytest.raises(KeyboardInterrupt):
        build_once("model", interrupted)
    assert [path for path in tmp_path.iterdir() if path.is_dir()] == []


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("small", "openai/whisper-small"),
        ("whisper-base", "openai/whisper-base"),
        ("acme/radio", "acme/radio"),
    ],
)
def test_names(name, expected):
    assert hub_id(name) == expected


def test_a_wrong_name_or_folder_says_what_is_wrong(tmp_path):
    with pytest.raises(UserError, match=r"'smal' is not a folder.*small"):
        model_folder("smal")
    with pytest.raises(UserError, match=r"has no model\.bin"):
        model_folder(str(tmp_path))
    shutil.copy(model_folder("tiny") / "tokenizer.json", tmp_path)
    (tmp_path / "model.bin").write_bytes(b"not a model")
    with pytest.raises(UserError, match="cannot load the model"):
        Whisper(str(tmp_path))


def test_with_no_hub_the_error_says_how_to_work_offline(tmp_path):
    result = run_cli("models", "fetch", env={"RADIO_MONITOR_MODELS": str(tmp_path), **hub_unreachable()})
    assert result.status == 2
    [line] = result.stderr.splitlines()
    assert "openai/whisper-small" in line and "models export" in line


def test_an_exported_folder_is_listed_as_fetched(tmp_path):
    assert run_cli("models", "export", tmp_path, "tiny").status == 0
    listed = run_cli("models", "--json", env={"RADIO_MONITOR_MODELS": str(tmp_path), **hub_unreachable()})
    assert {row["name"] for row in listed.find(fetched=True)} == {"tiny", "small", "piper-ljspeech"}
