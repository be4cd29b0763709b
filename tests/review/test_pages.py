import re
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect

from tests.support.browser import PHONE
from tests.support.stored import HOUSE_FIRE, RESCUE, START_UNIX_S, store_incident

DRILL = Path(__file__).parents[2] / "sample_audio" / "working-fire.opus"
TRANSCRIBING_MS = 1_000_000
MARKUP = '<img src=x onerror="document.title=1">'


def score(page, text):
    return page.get_by_role("tabpanel").get_by_role("row").filter(has_text=text)


@pytest.mark.timeout(1200)
def test_from_uploading_the_drill_to_a_corrected_report(console_url, open_page):
    page = open_page(f"{console_url}/review")
    expect(page.get_by_text("No incidents yet")).to_be_visible()
    page.get_by_label("Recording or transcript").set_input_files(DRILL)
    page.get_by_label("Judge under").select_option("boone-county")
    page.get_by_label("Recording began").fill("2026-12-20T03:12:05")
    page.get_by_role("button", name="Upload and review").click()
    expect(page.get_by_text(re.compile(r"Listening to it: \d+%"))).to_be_visible(timeout=TRANSCRIBING_MS)
    page.get_by_role("link", name="Open incident 1-1").click(timeout=TRANSCRIBING_MS)

    expect(page.locator(".rescue h3")).to_contain_text("MAYDAY")
    walkaround = score(page, "360")
    expect(walkaround).not_to_contain_text("On time")
    page.locator(".line").filter(has_text="police").get_by_role("button", name="Edit").click()
    page.get_by_role("textbox", name="Words").fill("Dispatch from Command, the 360 is complete.")
    page.get_by_role("button", name="Save").click()
    expect(walkaround).to_contain_text("On time")
    expect(page.locator(".line").filter(has_text="360 is complete")).to_contain_text("Corrected by Console")

    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF report").click()
    text = " ".join(
        " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(download.value.path()).pages).split()
    )
    assert download.value.suggested_filename == "incident-1-1.pdf"
    assert "the 360 is complete" in text
    assert "police" in text


def test_filters_and_search_lead_to_the_audio(console_url, store, open_page):
    store_incident(store, HOUSE_FIRE)
    store_incident(store, RESCUE, audio=True, start_unix_s=START_UNIX_S + 86_400)
    page = open_page(f"{console_url}/review", timezone_id="UTC")
    rows = page.locator("#incidents tbody tr")
    expect(rows).to_have_count(2)
    page.get_by_label("To", exact=True).fill("2026-12-20")
    expect(rows).to_have_text([re.compile("1-1")])
    page.get_by_label("MAYDAY only").check()
    expect(page.get_by_text("No incident matches")).to_be_visible()
    page.get_by_role("searchbox").fill("ortiz")
    page.keyboard.press("Enter")
    expect(page.locator("mark")).to_have_text("Ortiz")
    with page.expect_response("**/audio/2/4") as audio:
        page.get_by_role("link", name="Open").click()
    assert audio.value.ok


def test_the_transcript_follows_the_audio_and_the_board_follows_both(console_url, store, open_page):
    incident = store_incident(store, RESCUE, audio=True)
    page = open_page(f"{console_url}/review/incidents/{incident}")
    current, panel = page.locator(".line.current"), page.get_by_role("tabpanel")
    page.get_by_role("tab", name="Board").click()
    expect(panel).to_contain_text("The board at 0:00")
    expect(panel).not_to_contain_text("Rescue 8")
    page.get_by_label("Speed").select_option("3")
    page.get_by_role("button", name="Play").click()
    # The MAYDAY is 40 s away at this speed unless the silences are skipped.
    page.wait_for_function("() => Number(document.getElementById('position').value) >= 120", timeout=30_000)
    page.get_by_role("button", name="Pause").click()
    page.get_by_label("Position").fill("250")
    expect(current).to_contain_text("RIT entry made")
    expect(panel).to_contain_text("MAYDAY, open for 2:10")
    page.get_by_label("Skip silence").uncheck()
    page.get_by_role("button", name="Play").click()
    expect(page.locator("#clock")).to_contain_text(re.compile(r"^4:[2-5]"))
    page.get_by_role("button", name="Pause").click()
    page.locator('.picture rect[data-style="emergency"]').click()
    expect(current).to_contain_text("Ortiz")


def test_events_notes_hold_and_revisions_from_the_page(console_url, store, open_page):
    incident = store_incident(store, HOUSE_FIRE)
    page = open_page(f"{console_url}/review/incidents/{incident}")
    expect(score(page, "Primary")).to_contain_text("Not heard")
    page.get_by_role("button", name="Edit the line at 3:00").click()
    page.get_by_label("Add an event").select_option("primary_all_clear")
    page.get_by_label("Talker").fill(MARKUP)
    page.get_by_label("Note for the report").fill(MARKUP)
    page.get_by_role("button", name="Save").click()
    expect(score(page, "Primary")).to_contain_text("On time")
    page.get_by_role("tab", name="Alerts").click()
    expect(score(page, "primary")).to_contain_text("Not resolved")
    page.get_by_role("tab", name="Notes and changes").click()
    expect(page.get_by_role("tabpanel")).to_contain_text(f"Talker: {MARKUP}")
    expect(page.locator("img")).to_have_count(0)
    page.get_by_label("On hold").check()
    expect(page.locator("#title")).to_contain_text("On hold")
    page.get_by_role("button", name="New revision").click()
    page.get_by_label("Judge under").select_option("poquoson")
    page.get_by_role("button", name="Make revision").click()
    expect(page.locator("#revision option:checked")).to_have_text("Revision 2: poquoson")


def test_trends_are_charted_and_no_page_is_wider_than_a_phone(console_url, store, open_page):
    incident = store_incident(store, HOUSE_FIRE)
    page = open_page(f"{console_url}/review/trends", PHONE)
    expect(page.locator("#benchmarks tr").filter(has_text="Water on fire")).to_contain_text(
        "2:00 in 1 incident"
    )
    expect(page.locator("#missed tr")).to_contain_text("1 of 1")
    for path, drawn in (
        ("/trends", ".chart"),
        ("", "#incidents table"),
        (f"/incidents/{incident}", ".picture svg"),
    ):
        page.goto(f"{console_url}/review{path}")
        page.wait_for_selector(drawn)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], path


def test_an_unknown_incident_says_so(console_url, open_page):
    expect(open_page(f"{console_url}/review/incidents/9-9").get_by_role("alert")).to_contain_text(
        "no incident"
    )
