"""Each format is read back by a reader that shares no code with its writer."""

import base64
import csv
import html
import io
import json
import subprocess
import zipfile
from datetime import timedelta

import pypdf
import pytest
import srt
import webvtt
from playwright.sync_api import expect

from radio_monitor.audio.decode import decode_whole
from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.review.case import open_case
from radio_monitor.review.corrections import Change, correct
from radio_monitor.review.formats.catalogue import FORMATS
from radio_monitor.review.report import Report
from tests.support.stored import HOUSE_FIRE, RESCUE, heard_pitch_hz, pitch_hz, store_incident

MARKUP = '=1+1 </td><script>alert(1)</script> <b>&amp; <img src="x"> --> {\\an8};@SUM(A1)'
SCRIPTS = "Zoë Łukasz Nguyễn Пожар φωτιά 火事です 소방 🔥"
LAST_LINE = 15


@pytest.fixture
def rescue(judge):
    store_incident(judge.store, RESCUE, audio=True)
    changes = [
        Change(type="words", transmission=LAST_LINE, text=MARKUP),
        Change(type="talker", transmission=LAST_LINE, text="-<i>Пост</i> 火"),
        Change(type="note", text=SCRIPTS),
    ]
    correct(judge, "last", changes, "<u>Reviewer")
    return judge


def written(judge, name):
    case = open_case(judge.store, "last")
    output = io.BytesIO()
    FORMATS[name].write(Report(judge.store, case, judge.verdict(case.incident)), output)
    return output.getvalue()


def pdf_text(data):
    """By Poppler."""
    text = subprocess.run(
        ["pdftotext", "-", "-"], input=data, capture_output=True, check=True
    ).stdout.decode()
    return " ".join(text.split())


def test_pdf_holds_the_scorecard_the_picture_and_text_as_typed(rescue):
    data = written(rescue, "pdf")
    pages = pypdf.PdfReader(io.BytesIO(data), strict=True).pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    for expected in ("Late by 0:30", "does not mean not done", "<u>Reviewer", MARKUP):
        assert expected in pdf_text(data)
    assert "".join(SCRIPTS.replace("🔥", "[U+1F525]").split()) in text.replace(" ", "")
    rectangles = [operands for operands, name in pages[0].get_contents().operations if name == b"re"]
    assert len(rectangles) > LAST_LINE
    assert any(link.get_object()["/Subtype"] == "/Link" for link in pages[0].annotations)


def test_pdf_takes_a_note_longer_than_a_page(rescue):
    correct(rescue, "last", [Change(type="note", text="again\n" * 400 + "W" * 900 + " the end")], "Reviewer")
    text = pdf_text(written(rescue, "pdf"))
    assert (text.count("again"), "the end" in text) == (400, True)


def test_html_works_offline_and_plays_the_line_that_is_linked(rescue, tmp_path, open_page):
    path = tmp_path / "report.html"
    path.write_bytes(written(rescue, "html"))
    page = open_page(path.as_uri(), offline=True)
    expect(page.locator(f"#line-{LAST_LINE}")).to_contain_text(MARKUP)
    expect(page.get_by_text(SCRIPTS)).to_be_visible()
    assert (page.locator("script").count(), page.locator("img, u").count()) == (1, 0)
    page.get_by_role("row").filter(has_text="Late by 0:30").get_by_role("link", name="3:32").click()
    expect(page.locator("#line-6")).to_have_class("playing")
    offset_s = float(page.locator("#line-6").get_attribute("data-offset"))
    audio = page.evaluate("document.querySelector('audio').src")
    samples = decode_whole(base64.b64decode(audio.split(",")[1]))
    assert heard_pitch_hz(samples[int(offset_s * RATE_HZ) :][:RATE_HZ]) == pitch_hz(6)


@pytest.mark.parametrize("delimiter", ",;")
def test_no_csv_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(rescue, delimiter):
    rows = csv.reader(io.StringIO(written(rescue, "csv").decode("utf-8-sig")), delimiter=delimiter)
    assert not [cell for row in rows for cell in row if cell.lstrip().startswith(tuple("=+-@"))]


def test_csv_is_the_log_in_time_order(rescue):
    rows = list(csv.DictReader(io.StringIO(written(rescue, "csv").decode("utf-8-sig"))))
    spoken = [row for row in rows if row["kind"] == "transmission"]
    assert [float(row["t"]) for row in rows] == sorted(float(row["t"]) for row in rows)
    assert (len(spoken), spoken[3]["time"]) == (LAST_LINE, "2026-12-20T03:14:00.000+00:00")
    assert spoken[-1]["text"].replace("'", "") == MARKUP
    assert ("score", "rit_not_deployed", "Late by 0:30") in [
        (r["kind"], r["type"], r["detail"]) for r in rows
    ]


def test_json_holds_the_record_and_the_verdict(rescue):
    report = json.loads(written(rescue, "json"))
    last = report["transmissions"][-1]
    assert (last["text"], last["original"]["text"]) == (MARKUP, "Dispatch, we are still at work here.")
    assert [event["t"] for event in report["events"] if event["type"] == "mayday"] == [120]
    assert ("mayday", "raised") in [(alert["rule"], alert["state"]) for alert in report["alerts"]]
    assert {score["rule"]: score["late_s"] for score in report["scorecard"]}["rit_not_deployed"] == 30


def test_srt_cues_fit_the_recording(rescue):
    cues = list(srt.parse(written(rescue, "srt").decode()))
    assert (len(cues), cues[3].start, cues[3].end) == (
        LAST_LINE,
        timedelta(seconds=120),
        timedelta(seconds=122),
    )
    assert cues[-1].content.replace("\u2060", "").endswith(MARKUP)
    assert not any(tag in cues[-1].content for tag in ("<b>", "<i>", "-->", "{\\"))


def test_vtt_cues_name_their_talker(rescue):
    cues = webvtt.from_string(written(rescue, "vtt").decode()).captions
    assert (len(cues), cues[3].start, cues[3].voice) == (LAST_LINE, "00:02:00.000", "Ladder 4")
    assert html.unescape(cues[-1].text) == MARKUP


def test_a_typed_transcripts_cues_last_long_enough_to_read(judge):
    store_incident(
        judge.store, "0:00 Engine 1 on scene, this is a working fire.\n0:01 Copy.\n0:01 Copy that."
    )
    cues = srt.parse(written(judge, "srt").decode())
    assert [(cue.end - cue.start).total_seconds() for cue in cues] == [1, 1.5, 1.5]


def test_neris_gives_only_what_was_heard_in_utc(judge):
    store_incident(judge.store, HOUSE_FIRE)
    assert json.loads(written(judge, "neris")) == {
        "tactic_timestamps": {
            "command_established": "2026-12-20T03:12:30Z",
            "completed_sizeup": "2026-12-20T03:12:30Z",
            "water_on_fire": "2026-12-20T03:14:00Z",
            "fire_knocked_down": "2026-12-20T03:17:00Z",
        }
    }


def test_neris_has_all_nine_fields_when_all_are_heard(judge):
    rest = ["Starting the primary search.", "Primary search is all clear.", "The fire is under control."]
    rest += ["The fire is out.", "Extrication is complete."]
    store_incident(judge.store, HOUSE_FIRE + "".join(f"13:0{n} {words}\n" for n, words in enumerate(rest)))
    stamps = json.loads(written(judge, "neris"))["tactic_timestamps"]
    assert list(stamps)[4:] == [
        "primary_search_begin",
        "primary_search_complete",
        "fire_under_control",
        "suppression_complete",
        "extrication_complete",
    ]


def test_neris_without_a_wall_clock_says_how_to_give_one(judge):
    store_incident(judge.store, HOUSE_FIRE, start_unix_s=None)
    with pytest.raises(UserError, match="--start"):
        written(judge, "neris")
    assert "neris.json" not in zipfile.ZipFile(io.BytesIO(written(judge, "zip"))).namelist()


def test_zip_sums_check_and_its_recording_fits_its_subtitles(rescue, tmp_path):
    archive = zipfile.ZipFile(io.BytesIO(written(rescue, "zip")))
    archive.extractall(tmp_path / "zip")
    checked = subprocess.run(
        ["sha256sum", "-c", "SHA256SUMS"], cwd=tmp_path / "zip", capture_output=True, check=True
    )
    assert checked.stdout.count(b": OK") == len(archive.namelist()) - 1
    assert {"report.pdf", "report.html", "neris.json", "audio/000015.flac"} <= set(archive.namelist())
    recording = decode_whole(archive.read("recording.flac"))
    for cue in srt.parse(archive.read("recording.srt").decode()):
        start, end = (round(moment.total_seconds() * RATE_HZ) for moment in (cue.start, cue.end))
        assert heard_pitch_hz(recording[start:end]) == pitch_hz(cue.index)


def test_transmissions_that_overlap_are_mixed_in_the_recording(judge):
    store_incident(judge.store, "0:10 Engine 1 on scene, working fire.\n0:11 Copy.\n0:20 Copy.", audio=True)
    recording = decode_whole(zipfile.ZipFile(io.BytesIO(written(judge, "zip"))).read("recording.flac"))
    seconds = recording.reshape(-1, RATE_HZ)
    assert [heard_pitch_hz(seconds[n]) for n in (0, 2, 10)] == [pitch_hz(1), pitch_hz(2), pitch_hz(3)]
    assert (len(seconds), seconds[1].max() > 0.5, seconds[3:10].any()) == (12, True, False)
