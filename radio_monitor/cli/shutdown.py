"""Being asked to stop, by Ctrl-C or a service manager."""

import signal
import threading
import time


class Shutdown:
    """The first signal asks for a clean stop, and the second for a quick one."""

    def __init__(self) -> None:
        self.asked = threading.Event()
        self.hurried = threading.Event()

    def listen_for(self, number: signal.Signals) -> None:
        signal.signal(number, lambda *_: (self.hurried if self.asked.is_set() else self.asked).set())

    def wait(self, or_until: threading.Event | None = None) -> None:
        # Polled: on Windows, Ctrl-C cannot break a wait that has no time-out.
        while not (self.asked.is_set() or (or_until and or_until.is_set())):
            time.sleep(0.1)
