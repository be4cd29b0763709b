from radio_monitor.asr.cluster.ledger import MAYDAY_PATIENCE_S, PATIENCE_S, Ledger
from radio_monitor.asr.cluster.messages import TIERS
from radio_monitor.asr.queue import Job, Urgency
from radio_monitor.records.traffic import Transmission


def ledger_of(*jobs):
    """Each job is (channel, urgency, priority). They are numbered from 1."""
    ledger = Ledger()
    for number, (channel, *rank) in enumerate(jobs, 1):
        ledger.add(Job(number, channel, None, *rank), now=0.0)
    return ledger


def sent(ledger, workers=50):
    return [(job.id, TIERS[tier]) for job, tier in iter(lambda: ledger.next_for_workers(workers), None)]


def answer(ledger, number, channel, text="words"):
    ledger.answer(Transmission(number, 0.0, 1.0, channel, text))
    return [(ready.id, ready.text) for ready in ledger.take_ready()]


def test_jobs_go_by_urgency_then_priority():
    ledger = ledger_of(
        ("a", Urgency.ROUTINE, -1),
        ("b", Urgency.ROUTINE, 0),
        ("c", Urgency.ROUTINE, 2),
        ("d", Urgency.ROUTINE, 9),
        ("e", Urgency.INCIDENT, 0),
        ("f", Urgency.INCIDENT, 1),
        ("g", Urgency.MAYDAY, -5),
    )
    assert sent(ledger) == [
        (7, "mayday"),
        (6, "incident-high"),
        (5, "incident"),
        (4, "routine-high"),
        (3, "routine-high"),
        (2, "routine"),
        (1, "routine-low"),
    ]


def test_an_urgent_job_pulls_the_earlier_ones_of_its_channel_along():
    ledger = ledger_of(("other",), ("fire",), ("fire", Urgency.INCIDENT))
    assert sent(ledger) == [(2, "incident"), (3, "incident"), (1, "routine")]


def test_a_backlog_stays_with_the_monitor_but_never_holds_back_a_mayday():
    ledger = ledger_of(*[("a",)] * 10)
    assert sent(ledger, workers=0) == []
    assert sent(ledger, workers=2) == [(1, "routine"), (2, "routine"), (3, "routine")]
    ledger.expedite(9)
    assert sent(ledger, workers=2) == [(9, "mayday")]


def test_a_job_that_turns_out_to_be_a_mayday_is_sent_again_once():
    ledger = ledger_of(("a",))
    assert sent(ledger) == [(1, "routine")]
    ledger.expedite(1)
    assert sent(ledger) == [(1, "mayday")]
    ledger.expedite(1)
    assert sent(ledger) == []


def test_answers_come_out_once_and_in_each_channels_order():
    ledger = ledger_of(("a",), ("a",), ("b",), ("a", Urgency.MAYDAY))
    assert answer(ledger, 2, "a", "first answer") == []
    assert answer(ledger, 2, "a", "second answer") == []
    assert answer(ledger, 3, "b") == [(3, "words")]
    assert answer(ledger, 4, "a") == [(4, "words")]
    assert answer(ledger, 1, "another channel") == []
    assert answer(ledger, 1, "a") == [(1, "words"), (2, "first answer")]
    assert answer(ledger, 1, "a") == []


def test_the_local_recogniser_takes_only_what_the_workers_leave():
    ledger = ledger_of(("a",), ("b", Urgency.MAYDAY), ("c",))
    sent(ledger)
    assert ledger.next_for_local(MAYDAY_PATIENCE_S - 0.1, take_any=False) is None
    assert ledger.next_for_local(0.0, take_any=True).id == 2
    assert ledger.next_for_local(MAYDAY_PATIENCE_S, take_any=False).id == 2
    answer(ledger, 2, "b")
    ledger.keep_local(3)
    assert ledger.next_for_local(PATIENCE_S - 0.1, take_any=False).id == 3
    assert ledger.next_for_local(PATIENCE_S, take_any=False).id == 1


def test_after_an_outage_the_unanswered_jobs_are_sent_again():
    ledger = ledger_of(("a",), ("a",), ("a",))
    sent(ledger)
    answer(ledger, 2, "a")
    ledger.keep_local(3)
    ledger.recall()
    assert sent(ledger) == [(1, "routine")]
