"""The dispatcher's page in a real browser, on typed transmissions."""

import re
import threading

import pytest
from playwright.sync_api import expect

from radio_monitor.records.traffic import Condition, Event, Word
from tests.support.browser import LAPTOP
from tests.support.cli import wait_until
from tests.support.console import MAYDAY, PASSWORD, WORKING_FIRE, Sounds

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"


def loaded(page):
    expect(page.get_by_role("button", name="Declare MAYDAY")).to_be_visible()
    expect(page.get_by_text("Nobody is keyed up")).to_be_visible()
    return page


@pytest.fixture
def page(site, open_page):
    return loaded(open_page(site.url, LAPTOP))


def submit(page, button, **fields):
    dialog = page.get_by_role("dialog")
    for label, value in fields.items():
        dialog.get_by_label(label).fill(value)
    dialog.get_by_role("button", name=button).click()
    expect(dialog).to_have_count(0)


def test_a_mayday_sounds_until_acknowledged_and_its_card_fills_in(site, page):
    sounds = Sounds(page)
    page.get_by_role("button", name="Sound is blocked").click()
    expect(page.get_by_text("Sound is blocked")).to_have_count(0)
    site.say(*WORKING_FIRE, MAYDAY)
    banner = page.get_by_role("region", name="MAYDAY")
    expect(banner.locator("[data-key=location] dd")).to_have_text("Second floor")
    expect(banner.locator("[data-key=name] dd")).to_have_text("? Missing")
    expect(page).to_have_title("MAYDAY Engine 41 · Radio Monitor")
    wait_until(sounds.alarm_is_on)

    page.keyboard.press("a")
    expect(banner).to_contain_text("Acknowledged by Console")
    wait_until(lambda: not sounds.alarm_is_on())

    site.say("Command copies the mayday, Engine 41. What is your name?", "Engine 41, Firefighter Miller.")
    expect(banner.locator("[data-key=name] dd")).to_contain_text("Miller")
    expect(banner).to_contain_text("Answered on air")
    site.wait(43)
    expect(banner.get_by_role("timer", name="Time since")).to_have_text("0:45")
    expect(banner.locator(".next")).to_contain_text("0:15")

    banner.get_by_role("button", name="Edit LUNAR").click()
    submit(page, "Save", Location="basement. Rear")
    expect(banner.locator(".headline")).to_have_text("Engine 41 · Basement. Rear")
    expect(banner.locator(".remarks")).to_have_count(0)
    banner.locator("[data-key=rit_deployed] button").click()
    submit(page, "Mark as done")
    site.wait(30)
    assert "rit_not_deployed" not in site.open_rules()
    banner.get_by_role("button", name="Clear the MAYDAY").click()
    submit(page, "Clear MAYDAY")
    expect(banner).to_have_count(0)


def test_a_mayday_is_declared_confirmed_and_dismissed_by_keyboard(site, page):
    site.say("Command from Engine 7, I'm trapped and I'm low on air.")
    expect(page.get_by_role("heading", name="Possible MAYDAY")).to_be_visible()
    page.keyboard.press("c")
    expect(page.get_by_role("heading", name="MAYDAY", exact=True)).to_be_visible()

    page.keyboard.press("m")
    page.keyboard.type("attic")
    page.keyboard.press("Tab")
    page.keyboard.type("Ladder 5\n")
    expect(page.locator(".mayday .headline")).to_have_text([re.compile("Engine 7"), "Ladder 5 · Attic"])

    page.get_by_role("button", name="Dismiss as false").press("Enter")
    page.keyboard.type("a radio check\n")
    expect(page.locator(".mayday .headline")).to_have_text(["Ladder 5 · Attic"])
    assert [action.type for action in site.actions()] == ["confirm_mayday", "declare_mayday", "dismiss"]


def test_the_operator_corrects_the_board(site, page):
    site.say(*WORKING_FIRE, "Command to all units, give me a PAR.", "Engine 7 has PAR with four.")
    par = page.get_by_role("region", name="PAR")
    expect(par.get_by_role("button", name="Engine 7")).to_contain_text("PAR · 4")
    par.get_by_role("button", name="Ladder 5").click()
    submit(page, "Has PAR", Members="3")
    expect(par.get_by_role("button", name="Ladder 5")).to_contain_text("PAR · 3")

    page.locator(".units").get_by_role("button", name="Ladder 5").click()
    submit(page, "Save", Unit="Ladder 15", Location="roof")
    expect(page.get_by_role("row", name="Ladder 15")).to_contain_text("Roof")
    page.get_by_role("button", name="Add unit").click()
    submit(page, "Add unit", Unit="Medic 2")
    expect(page.get_by_role("row", name="Medic 2")).to_be_visible()

    page.get_by_role("button", name="Mark something").click()
    page.get_by_label("What").select_option("Primary all clear")
    submit(page, "Mark")
    expect(page.locator("[data-key=primary_all_clear] .done")).to_be_visible()

    site.say("Command to dispatch, the tire is wonder can troll.")
    page.locator("#lines li", has_text="wonder can troll").get_by_role("button", name="Fix").click()
    submit(page, "Save", Words="Command to dispatch, the fire is under control.")
    expect(page.locator("#lines li", has_text="corrected").locator(".tag")).to_have_text(["Under control"])

    page.get_by_role("button", name="End incident").click()
    submit(page, "End incident")
    expect(page.get_by_text("No open incidents")).to_be_visible()
    page.get_by_role("button", name="New incident").click()
    submit(page, "Start incident", Name="Oak Street")
    expect(page.get_by_role("article", name="Oak Street")).to_be_visible()


def test_two_incidents_stand_side_by_side_and_a_snoozed_alert_comes_back(site, page):
    site.say(*WORKING_FIRE)
    site.say("Engine 12 is on scene, fire showing.", channel="Fireground 2")
    expect(page.get_by_role("article")).to_have_count(2)
    left, right = (card.bounding_box() for card in page.get_by_role("article").all())
    assert left["y"] == right["y"] and left["x"] + left["width"] < right["x"]

    site.wait(125)
    alert = page.locator("[data-rule=command_not_established]")
    alert.get_by_role("button", name="Snooze").click()
    expect(alert).to_contain_text("Snoozed")
    site.wait(121)
    expect(alert.get_by_role("button", name="Acknowledge")).to_be_visible()


def test_a_mayday_takes_neither_the_focus_nor_a_dialog_nor_a_click(site, page):
    site.hub.report(Condition("feed_silent", "Tac 2", True, site.t))
    site.say(*WORKING_FIRE)
    page.get_by_role("button", name="Add unit").click()
    page.keyboard.type("Med")
    site.say(MAYDAY)
    expect(page.get_by_role("heading", name="MAYDAY")).to_be_in_viewport()
    page.keyboard.type("ic 2 amr")
    expect(page.get_by_role("dialog").get_by_label("Unit")).to_have_value("Medic 2 amr")
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Add unit")).to_be_focused()

    button = page.locator("[data-rule=feed_silent]").get_by_role("button", name="Acknowledge")
    button.hover()
    pressed_at = button.bounding_box()
    page.mouse.down()
    site.hub.report(Condition("feed_lost", "Tac 3", True, site.t))
    expect(page.locator("[data-rule=feed_lost]")).to_be_visible()
    assert abs(button.bounding_box()["y"] - pressed_at["y"]) > pressed_at["height"]
    page.mouse.up()
    wait_until(site.actions)
    assert [alert.rule for alert in site.hub.board().alerts if alert.acknowledged_by] == ["feed_silent"]


def test_what_is_heard_is_text_and_doubt_is_shown(site, page):
    site.say(f"Mayday, Engine 41, {MARKUP}", channel=MARKUP, talker=MARKUP)
    site.say("Ladder 5, copy.", words=(Word("Ladder", 0.9), Word(" 5,", 0.2), Word(" copy.", 0.9)))
    site.say("", unreadable=True)
    expect(page.locator("#lines")).to_contain_text("Could not be made out")
    expect(page.locator("#lines .words").first).to_contain_text(MARKUP)
    expect(page.locator("img, b")).to_have_count(0)
    expect(page.locator(".doubtful")).to_have_text(["5,"])


def test_a_refused_action_keeps_the_form_and_says_why(site, page):
    site.say(MAYDAY)
    page.get_by_role("button", name="End incident").click()
    page.get_by_role("dialog").get_by_role("button", name="End incident").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("Not recorded.*MAYDAY"))


def test_a_console_says_that_the_server_is_gone_and_catches_up(site, page):
    sounds = Sounds(page)
    page.get_by_role("button", name="Sound is blocked").click()
    site.say(WORKING_FIRE[0])
    expect(page.locator("#lines .words")).to_have_count(1)
    site.server.stop()
    expect(page.get_by_text("MONITOR LOST")).to_be_visible()
    wait_until(sounds.alarm_is_on)
    site.say(MAYDAY)
    site.restart_server()
    expect(page.get_by_role("heading", name="MAYDAY")).to_be_visible()
    expect(page.get_by_text("MONITOR LOST")).to_have_count(0)
    expect(page.locator("#lines .words")).to_have_text([WORKING_FIRE[0], MAYDAY])

    site.hub.submit(Event("pass_alarm", site.t, "Fireground 1", transmission=1, origin="signal"))
    expect(page.locator("#lines li").first).to_contain_text("PASS alarm")
    site.say("Radio check.")
    expect(page.locator("#lines .words")).to_have_count(3)
    expect(page.locator("#lines li").first).to_contain_text("PASS alarm")


def test_a_hung_monitor_is_lost_too_though_its_server_answers(site, page):
    hung = threading.Event()
    site.hub.subscribe(lambda _: hung.wait())
    speaker = threading.Thread(target=site.say, args=["Radio check."])
    speaker.start()
    try:
        expect(page.get_by_text("MONITOR LOST")).to_be_visible()
    finally:
        hung.set()
        speaker.join()
    expect(page.get_by_text("MONITOR LOST")).to_have_count(0)


def test_more_tabs_than_a_browser_has_connections(site, page):
    tabs = [page.context.new_page() for _ in range(6)]
    for tab in tabs:
        tab.goto(site.url)
    site.say(MAYDAY)
    tabs[-1].get_by_role("button", name="Acknowledge").click()
    for tab in (page, *tabs):
        expect(tab.get_by_text("Acknowledged by Console")).to_be_visible()


def test_a_viewer_logs_in_can_only_watch_and_is_told_when_logged_out(guarded, open_page):
    guarded.accounts.add_person("Wall", "viewer", PASSWORD)
    guarded.say(MAYDAY)
    page = open_page(guarded.url)
    page.get_by_label("Name").fill("Wall")
    page.get_by_label("Password").fill("not the password")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Wrong name or password.")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_text("View only")).to_be_visible()
    page.get_by_role("button", name="Silence here").click()
    expect(page.get_by_role("button", name=re.compile("Acknowledge|Silence|Declare|Dismiss"))).to_have_count(
        0
    )
    assert guarded.actions() == []
    guarded.accounts.remove("Wall")
    expect(page.get_by_role("heading", name="LOGGED OUT")).to_be_visible()


def test_the_api_page_needs_nothing_from_outside(site, open_page):
    page = open_page(f"{site.url}/api/docs")
    expect(page.get_by_role("heading", name="POST /api/actions")).to_be_visible()
    expect(page.locator("#Board")).to_contain_text("list of IncidentView")
