import tempfile

import httpx
import numpy as np
import pytest

from radio_monitor.audio.encode import encode
from radio_monitor.console.review import uploads
from radio_monitor.records.audio import RATE_HZ
from tests.support.cli import wait_until
from tests.support.stored import HOUSE_FIRE, store_incident

LINES = [("00:05", "Engine 1 on scene at the café, working fire."), ("01:10", "We have water on the fire.")]
CLEAN = "".join(f"{clock} {words}\n" for clock, words in LINES)
SRT = "".join(
    f"{n}\n00:{clock},000 --> 00:{clock},000\n{words}\n\n" for n, (clock, words) in enumerate(LINES, 1)
)
AS_SAVED = {
    "bom.txt": CLEAN.encode("utf-8-sig"),
    "notepad.TXT": CLEAN.replace("\n", "\r\n\r\n").encode("utf-16"),
    "windows.txt": CLEAN.encode("cp1252"),
    "titled.txt": ("Night shift\n" + "".join(f"[{clock}] {words}\n" for clock, words in LINES)).encode(),
    "excel.csv": ("Time;Words\n" + "".join(f"{clock};{words}\n" for clock, words in LINES)).encode(),
    "cues.srt": SRT.encode(),
    "cues.vtt": ("WEBVTT\n\n" + SRT.replace(",000", ".000")).encode(),
}


@pytest.fixture
def api(console_url, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    with httpx.Client(base_url=f"{console_url}/api/review", timeout=60, trust_env=False) as client:
        yield client
    assert not list(scratch.iterdir())


def send(api, name, content, **parameters):
    headers = {"Content-Type": "application/octet-stream"}
    return api.post("/uploads", params={"name": name, **parameters}, content=content, headers=headers)


def finished(api, name, content):
    assert send(api, name, content).status_code == 202
    return wait_until(lambda: (job := api.get("/jobs").json()[0])["state"] in ("done", "failed") and job)


def test_transcripts_as_people_save_them_give_the_same_review(api):
    def review(name, content):
        (incident,) = finished(api, name, content)["incidents"]
        report = api.get(f"/incidents/{incident}/report", params={"format": "json"}).json()
        return [(line["t"], line["text"]) for line in report["transmissions"]], report["scorecard"]

    clean = review("clean.txt", CLEAN.encode())
    assert clean[0] == [(5, LINES[0][1]), (70, LINES[1][1])]
    assert {name: review(name, content) for name, content in AS_SAVED.items()} == dict.fromkeys(
        AS_SAVED, clean
    )


@pytest.mark.parametrize(
    ("name", "content", "error"),
    [
        ("log.txt", (CLEAN + "later on, more\n").encode(), "log.txt, line 3:"),
        ("C:\\tapes\\../night.mp3", bytes(range(256)) * 9, "night.mp3: "),
    ],
    ids=["transcript", "audio"],
)
def test_a_bad_file_is_named_without_the_servers_folders(api, name, content, error):
    assert finished(api, name, content)["error"].startswith(error)


def test_limits_on_size_and_length_are_refused_clearly(api, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_UPLOAD_BYTES", 10_000)
    monkeypatch.setattr(uploads, "MAX_UPLOAD_HOURS", 0.001)
    for content in (bytes(10_001), iter([bytes(6000)] * 2)):
        refused = send(api, "big.wav", content)
        assert (refused.status_code, "over the limit" in refused.json()["detail"]) == (413, True)
    five_seconds = encode(np.zeros(5 * RATE_HZ, np.float32), "flac")
    assert "longer than the limit" in finished(api, "long.flac", five_seconds)["error"]
    assert "empty" in send(api, "none.wav", b"").json()["detail"]


def test_a_page_can_name_no_file_or_download_on_the_server(api, store, tmp_path):
    incident = store_incident(store, HOUSE_FIRE)
    (tmp_path / "own.yaml").write_text("extends: default\n")
    refusals = [
        send(api, "a.txt", CLEAN.encode(), profile=str(tmp_path / "own.yaml")),
        api.post(f"/incidents/{incident}/revisions", json={"model": str(tmp_path)}),
    ]
    assert [(refusal.status_code, "Choose from" in refusal.text) for refusal in refusals] == [(400, True)] * 2


def test_what_is_not_stored_is_not_found(api, store):
    incident = store_incident(store, HOUSE_FIRE)
    paths = ["/incidents/7-7", f"/incidents/{incident}/verdict?revision=2", "/audio/1/1"]
    assert [api.get(path).status_code for path in paths] == [404] * 3
