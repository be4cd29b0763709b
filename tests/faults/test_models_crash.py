import pytest

from tests.support.cli import wait_until
from tests.support.faults import child, children, listen, say, wait_until_gone
from tests.support.forked import Forked


@pytest.fixture
def monitor(tmp_path):
    with Forked(*listen(tmp_path)) as monitor:
        monitor.wait_for(state="listening")
        yield monitor


def test_each_model_is_restarted_when_it_crashes_and_the_operator_is_told(monitor):
    for count, role in enumerate(("recogniser", "mayday-lane"), 1):
        child(monitor, role).kill()
        wait_until(lambda count=count: len(monitor.find(rule="recogniser_failed", state="resolved")) == count)
        assert f"the {role} crashed" in monitor.find(rule="recogniser_failed", state="raised")[-1]["message"]
    say(monitor, "mayday")
    monitor.wait_for(type="mayday", origin="lane")
    monitor.wait_for(type="mayday", origin="words")
    assert len(monitor.find(rule="recogniser_failed", state="raised")) == 2

    models = children(monitor)
    assert len(models) >= 2
    monitor.kill()
    wait_until_gone(models)


def test_a_mayday_is_alerted_from_its_words_while_the_lane_hangs(monitor):
    lane = child(monitor, "mayday-lane")
    lane.suspend()
    say(monitor, "mayday")
    monitor.wait_for(rule="mayday", state="raised")
    assert monitor.find(type="mayday")[0]["origin"] == "words" or monitor.find(rule="recogniser_failed")
    assert monitor.stop() == 0
    wait_until_gone([lane])
