"""The whole way: the real `demo`, from the drill's audio to two consoles and a phone."""

import re
import signal

from playwright.sync_api import expect

from tests.support.browser import LAPTOP, PHONE
from tests.support.cli import Running, wait_until
from tests.support.console import Sounds

SPEECH_MS = 480_000
"""Ample for the recogniser to get through the drill on a busy machine."""


def test_the_demo_on_two_consoles_and_a_phone(tmp_path, open_page):
    with Running(
        "demo", "--speed", 20, "--model", "base", "--port", 0, "--data-dir", tmp_path, "--json"
    ) as demo:
        url = demo.wait_for(state="listening", timeout_s=300)["url"]
        first, second = open_page(url), open_page(url, LAPTOP)
        sounds = Sounds(first)
        first.get_by_role("button", name="Sound is blocked").click()

        banner = first.get_by_role("region", name="MAYDAY", exact=True)
        expect(banner.locator("[data-key=unit] dd")).to_have_text("Engine 41", timeout=SPEECH_MS)
        expect(banner.locator("[data-key=location] dd")).to_contain_text(
            re.compile("(second|2nd) floor", re.I), timeout=SPEECH_MS
        )
        expect(banner.locator("[data-key=name] dd")).to_contain_text("Miller", timeout=SPEECH_MS)
        wait_until(sounds.alarm_is_on)

        demo.wait_for(state="finished", timeout_s=SPEECH_MS / 1000)
        par = first.get_by_role("region", name="PAR")
        expect(par.get_by_role("button", name="Engine 7")).to_contain_text("✓ PAR")
        expect(par.get_by_role("button", name="Ladder 5")).to_contain_text("Not heard")
        expect(banner.locator("[data-key=rit_entry] .done")).to_be_visible()

        first.keyboard.press("r")
        call = demo.wait_for(
            kind="transmission", id=demo.wait_for(kind="event", type="mayday")["transmission"]
        )
        assert abs(wait_until(sounds.played)[-1]["seconds"] - (call["end"] - call["t"])) < 0.1

        first.keyboard.press("a")
        expect(second.get_by_text("Acknowledged by Console")).to_be_visible()

        phone = open_page(f"{url}/earpiece", PHONE, is_mobile=True, has_touch=True)
        heard = Sounds(phone)
        phone.get_by_role("button", name="Start listening").tap()
        expect(phone.get_by_text("MAYDAY Engine 41")).to_be_visible()
        wait_until(lambda: any(sound["seconds"] > 1 for sound in heard.played()))
        phone.get_by_role("button", name="Acknowledge").tap()
        expect(second.locator(".alert .answer")).to_contain_text(["Phone"])

        demo.process.send_signal(signal.SIGSTOP)
        expect(second.get_by_text("MONITOR LOST")).to_be_visible()
        expect(phone.get_by_text("LINK LOST")).to_be_visible()
        demo.process.send_signal(signal.SIGCONT)
        expect(second.get_by_text("MONITOR LOST")).to_have_count(0)
        expect(phone.get_by_text("● Listening")).to_be_visible()
        expect(second.locator("#lines .words")).to_have_count(
            len({line["id"] for line in demo.find(kind="transmission")})
        )

        assert demo.stop() == 0
        assert "Traceback" not in demo.stderr
