"""A model's process that hangs, spins, is starved or is orphaned."""

import subprocess
import sys

import psutil
import pytest

from radio_monitor.asr.process import ModelFailedError, ModelProcess
from tests.support.cli import wait_until
from tests.support.faults import wait_until_gone

HANG = "import time; time.sleep(600)"
SPIN = "while True: pass"
STARVED = """
import time
until = time.monotonic() + 6
while time.monotonic() < until:
    busy_until = time.process_time() + 0.01
    while time.process_time() < busy_until: pass
    time.sleep(0.05)
"""


def running(code):
    """The model is the code's text, and `exec` is its method."""
    process = ModelProcess("test", code.__str__)
    process.load()
    return process


@pytest.mark.parametrize("code", [HANG, SPIN], ids=["hangs", "spins"])
def test_one_that_will_never_answer_is_killed(code):
    with pytest.raises(ModelFailedError, match="gave no answer"):
        running(code).call(1, exec)


def test_one_that_gets_little_processor_time_is_left_to_finish():
    process = running(STARVED)
    try:
        assert process.call(5, exec) is None
    finally:
        process.close()


def test_a_hung_one_does_not_outlive_a_parent_that_is_killed(tmp_path):
    began = tmp_path / "began"
    code = f"open({str(began)!r}, 'w').close(); {HANG}"
    start = "import sys; from radio_monitor.asr.process import ModelProcess as Process"
    with subprocess.Popen(
        [sys.executable, "-c", f"{start}; Process('test', sys.argv[1].__str__).call(600, exec)", code]
    ) as parent:
        try:
            wait_until(began.exists)
            [model] = psutil.Process(parent.pid).children()
        finally:
            parent.kill()
    wait_until_gone([model])
