"""The phone earpiece: its socket with the real voice, and its page at phone size."""

import base64
import json

import pytest
from playwright.sync_api import expect

from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.audio.decode import decode_whole
from radio_monitor.console import phone as phone_module
from radio_monitor.records.audio import Clip
from tests.support.browser import PHONE
from tests.support.cli import wait_until
from tests.support.console import MAYDAY, PASSWORD, Sounds


def next_with(socket, key):
    while not (message := json.loads(socket.recv())).get(key):
        socket.send('{"type": "alive"}')
    return message[key]


def lost_phones(site):
    return [alert.message for alert in site.hub.board().alerts if alert.rule == "output_lost"]


def test_the_speech_sent_to_a_phone_is_the_alert(site):
    site.say(MAYDAY)
    with site.socket("/api/earpiece?phone=412") as socket:
        announcement = next_with(socket, "say")
        while (speech := next_with(socket, "speech"))["serial"] != announcement["serial"]:
            pass
    assert announcement["critical"]
    clip = Clip(1, "Phone", 0.0, decode_whole(base64.b64decode(speech["wav"])))
    heard = Recogniser("base").transcribe(clip).text.lower()
    assert "mayday" in heard.replace(" ", "") and "second floor" in heard.replace("2nd", "second")


def test_a_dropped_link_is_an_alert_until_that_phone_is_back_and_leaving_is_not(site):
    with site.socket("/api/earpiece?phone=412") as socket:
        next_with(socket, "board")
    assert "Phone 412" in wait_until(lambda: lost_phones(site))[0]
    site.restart_server()
    with site.socket("/api/earpiece?phone=412") as socket:
        next_with(socket, "board")
        assert lost_phones(site) == []
        socket.send('{"type": "sound", "blocked": true}')
        assert "sound is off" in wait_until(lambda: lost_phones(site))[0]
        socket.send('{"type": "leave"}')
    wait_until(lambda: not lost_phones(site))


def test_a_phone_that_goes_silent_is_lost_though_its_socket_is_open(site, monkeypatch):
    monkeypatch.setattr(phone_module, "SILENT_PHONE_S", 0.3)
    with site.socket("/api/earpiece?phone=412"):
        assert "link dropped" in wait_until(lambda: lost_phones(site))[0]


def test_a_phone_hears_only_the_incident_that_it_chose(site):
    site.say(MAYDAY)
    site.say("Mayday, mayday, mayday. Ladder 5, basement.", channel="Fireground 2")
    (chosen,) = [
        view.summary.id for view in site.hub.board().incidents if "Fireground 2" in view.summary.channels
    ]
    with site.socket(f"/api/earpiece?phone=1&incident={chosen}") as socket:
        assert "Ladder 5" in next_with(socket, "say")["text"]
        socket.send('{"type": "choose", "incident": null}')
        socket.send('{"type": "finished", "serial": 1}')
        assert "Engine 41" in next_with(socket, "say")["text"]


@pytest.mark.parametrize(
    ("message", "problem"),
    [('{"type": "acknowledge", "alert": 1}', "operator role"), ("[1", "did not understand")],
)
def test_a_viewers_phone_cannot_acknowledge_and_nonsense_is_refused(guarded, message, problem):
    guarded.say(MAYDAY)
    with guarded.socket(
        "/api/earpiece?phone=1", {"Authorization": f"Bearer {guarded.tokens['viewer']}"}
    ) as socket:
        socket.send(message)
        assert problem in next_with(socket, "problem")
    assert guarded.actions() == []


def test_phones_are_limited(site, monkeypatch):
    monkeypatch.setattr(phone_module, "MAX_PHONES", 1)
    with site.socket("/api/earpiece?phone=1") as first:
        next_with(first, "board")
        with site.socket("/api/earpiece?phone=2") as second:
            assert "already joined" in json.loads(second.recv())["problem"]


def test_a_phone_joins_by_qr_code_hears_acknowledges_and_announces_a_lost_link(guarded, open_page):
    guarded.accounts.add_person("Desk 1", "operator", PASSWORD)
    console = open_page(guarded.url)
    console.get_by_label("Name").fill("Desk 1")
    console.get_by_label("Password").fill(PASSWORD)
    console.keyboard.press("Enter")
    with console.expect_response("**/api/earpiece/invitations") as invitation:
        console.get_by_role("button", name="Earpiece").click()
    expect(console.get_by_role("img", name="QR code")).to_be_visible()

    phone = open_page(invitation.value.json()["url"], PHONE, is_mobile=True, has_touch=True)
    expect(phone.get_by_role("button", name="Start listening")).to_be_visible()
    sounds = Sounds(phone)

    def sayings():
        return [sound for sound in sounds.played() if sound["seconds"] > 1]

    phone.get_by_role("button", name="Start listening").tap()
    expect(phone.get_by_text("No new alerts")).to_be_visible()
    guarded.say(MAYDAY)
    wait_until(sayings)
    assert sounds.played()[0]["seconds"] < 1, "the tone comes first"
    phone.get_by_role("button", name="Acknowledge").tap()
    expect(console.locator(".mayday")).to_contain_text("invited by Desk 1")

    before = len(sayings())
    phone.get_by_role("button", name="Repeat").tap()
    wait_until(lambda: len(sayings()) > before)

    before = len(sayings())
    guarded.server.stop()
    expect(phone.get_by_text("LINK LOST")).to_be_visible()
    wait_until(lambda: sounds.alarm_is_on() and len(sayings()) > before)
    guarded.restart_server()
    expect(phone.get_by_text("● Listening")).to_be_visible()
    wait_until(lambda: not lost_phones(guarded))
    phone.close()
    expect(console.locator("[data-rule=output_lost]")).to_contain_text("Phone")
