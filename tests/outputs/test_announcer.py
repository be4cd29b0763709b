from dataclasses import replace

from radio_monitor.outputs.announcer import LONGEST_WAIT_FOR_GAP_S, Announcer
from radio_monitor.records.board import Board, ChannelView, IncidentView
from radio_monitor.records.traffic import Alert, IncidentSummary


def alert(number, rule, severity, spoken, incident="1-1"):
    return Alert(number, rule, "raised", severity, 0.0, spoken, spoken, 0.0, incident=incident)


MAYDAY = alert(5, "mayday", "critical", "Mayday. Engine 41.")
NO_PAR = alert(4, "par_no_response", "critical", "No PAR. Ladder 5.")
LUNAR = alert(3, "lunar_incomplete", "warning", "Mayday. No location.")
SEARCH = alert(2, "primary_search_overdue", "warning", "Primary search overdue.")
CLOCK = alert(1, "elapsed_time", "advisory", "Ten minutes.")
INCIDENT = IncidentView(IncidentSummary("1-1", "Elm", ("Fireground",), 0), None, None, (), (), (), None, ())


def acknowledged(which):
    return replace(which, state="acknowledged", acknowledged_by="Dispatch")


class Wearer:
    def __init__(self, **options):
        self.announcer = Announcer(**options)

    def hears(self, t, *alerts, keyed_up=None):
        """The words sounding at `t`."""
        channels = [ChannelView(keyed_up, "ok", True, None, -20, False, t)] if keyed_up else []
        self.sounding = self.announcer.update(Board(t, (INCIDENT,), alerts), channels)
        return self.sounding and self.sounding.text

    def hears_out(self, t, *alerts, **radio):
        if text := self.hears(t, *alerts, **radio):
            self.announcer.finished(self.sounding.serial, t)
        return text


def test_the_most_urgent_goes_first_and_a_routine_alert_is_said_once():
    wearer = Wearer()
    said = [wearer.hears_out(t, CLOCK, SEARCH, NO_PAR) for t in range(4)]
    assert said == [NO_PAR.spoken, SEARCH.spoken, CLOCK.spoken, None]
    assert wearer.hears(100, CLOCK, replace(SEARCH, state="updated", spoken="Other words.")) is None


def test_a_critical_alert_cuts_in_over_radio_traffic_and_the_other_is_said_afterwards():
    wearer = Wearer()
    assert wearer.hears(0, SEARCH) == SEARCH.spoken
    interrupted = wearer.sounding
    assert not interrupted.critical
    assert wearer.hears(1, SEARCH, NO_PAR, keyed_up="Fireground") == NO_PAR.spoken
    assert wearer.sounding.critical
    wearer.announcer.finished(interrupted.serial, 1)
    assert wearer.hears_out(2, SEARCH, NO_PAR) == NO_PAR.spoken
    assert wearer.hears(3, SEARCH, NO_PAR) == SEARCH.spoken


def test_a_mayday_cuts_off_another_critical_alert_but_not_the_reverse():
    wearer = Wearer()
    wearer.hears(0, NO_PAR)
    assert wearer.hears(1, NO_PAR, MAYDAY) == MAYDAY.spoken
    second = replace(MAYDAY, id=6, spoken="Mayday. Ladder 5.")
    assert wearer.hears_out(2, NO_PAR, MAYDAY, second) == MAYDAY.spoken
    assert [wearer.hears_out(t, NO_PAR, MAYDAY, second) for t in (3, 4)] == [second.spoken, NO_PAR.spoken]


def test_a_critical_alert_repeats_until_acknowledged():
    wearer = Wearer(repeat_s=10)
    assert [t for t in range(25) if wearer.hears_out(t, MAYDAY)] == [0, 10, 20]
    assert wearer.hears(30, MAYDAY)
    assert wearer.hears(31, acknowledged(MAYDAY)) is None
    assert wearer.hears(99, acknowledged(MAYDAY)) is None


def test_a_quick_acknowledgement_at_the_console_does_not_keep_a_mayday_from_the_wearer():
    wearer = Wearer()
    wearer.hears(0, MAYDAY)
    first = wearer.sounding
    wearer.hears_out(1, acknowledged(MAYDAY))
    assert wearer.sounding == first
    assert wearer.hears(60, acknowledged(MAYDAY)) is None


def test_new_lunar_details_follow_the_words_being_said():
    wearer = Wearer()
    fuller = replace(acknowledged(MAYDAY), state="updated", spoken="Mayday. Engine 41. Second floor.")
    wearer.hears(0, MAYDAY)
    assert [wearer.hears_out(t, fuller) for t in (1, 2, 3)] == [MAYDAY.spoken, fuller.spoken, None]


def test_an_escalation_is_said_again():
    wearer = Wearer()
    wearer.hears_out(0, SEARCH)
    escalated = replace(SEARCH, state="escalated", t=60)
    assert [wearer.hears_out(t, escalated) for t in (60, 61)] == [SEARCH.spoken, None]


def test_a_snoozed_alert_comes_back():
    wearer = Wearer()
    wearer.hears_out(0, NO_PAR)
    snoozed = replace(NO_PAR, snoozed_until_t=60)
    assert [wearer.hears_out(t, snoozed) for t in (59, 60)] == [None, NO_PAR.spoken]


def test_a_warning_waits_for_a_gap_on_its_own_incidents_channels():
    wearer = Wearer()
    assert wearer.hears(0, SEARCH, keyed_up="Fireground") is None
    assert wearer.hears(0.5, SEARCH) is None
    assert wearer.hears(1, SEARCH, keyed_up="Ambulance") == SEARCH.spoken


def test_a_stuck_microphone_does_not_hold_a_warning_for_ever():
    wearer = Wearer()
    heard_at = [t for t in range(60) if wearer.hears_out(t, SEARCH, keyed_up="Fireground")]
    assert heard_at == [LONGEST_WAIT_FOR_GAP_S]


def test_a_resolved_alert_is_dropped_unsaid_or_cut_off():
    wearer = Wearer()
    wearer.hears(0, SEARCH, keyed_up="Fireground")
    assert wearer.hears(5) is None
    assert wearer.hears(6, NO_PAR)
    assert wearer.hears(7) is None


def test_routine_alerts_are_held_until_the_mayday_is_cleared():
    wearer = Wearer()
    during = (CLOCK, SEARCH, LUNAR, acknowledged(MAYDAY))
    assert [wearer.hears_out(t, *during) for t in (0, 1, 100)] == [MAYDAY.spoken, LUNAR.spoken, None]
    assert wearer.hears(101, CLOCK, SEARCH, keyed_up="Fireground") is None
    assert wearer.hears(103, CLOCK, SEARCH) == SEARCH.spoken


def test_a_chosen_incident_hears_only_its_own_alerts_and_the_monitors_faults():
    wearer = Wearer(incident="1-2")
    lost = alert(7, "feed_lost", "critical", "Feed lost.", incident=None)
    own = replace(SEARCH, incident="1-2")
    assert [wearer.hears_out(t, MAYDAY, lost, own) for t in range(3)] == [lost.spoken, own.spoken, None]


def test_alerts_under_the_chosen_severity_are_not_said():
    assert Wearer(min_severity="warning").hears(0, CLOCK) is None


def test_words_that_did_not_get_out_are_said_again():
    wearer = Wearer()
    wearer.hears(0, SEARCH)
    lost = wearer.sounding
    wearer.announcer.abandon()
    assert wearer.hears(1, SEARCH) == SEARCH.spoken
    assert wearer.sounding != lost


def test_the_repeat_button_says_the_last_alert_or_that_there_is_none():
    wearer = Wearer()
    wearer.hears_out(0, SEARCH)
    wearer.announcer.repeat()
    assert [wearer.hears_out(t, SEARCH) for t in (1, 2)] == [SEARCH.spoken, None]
    wearer.announcer.repeat()
    assert wearer.hears(3) == "No alerts."


def test_the_repeat_button_is_not_lost_when_pressed_during_the_first_saying():
    wearer = Wearer()
    wearer.hears(0, SEARCH)
    wearer.announcer.repeat()
    assert [wearer.hears_out(t, SEARCH) for t in (1, 2, 3)] == [SEARCH.spoken, SEARCH.spoken, None]
