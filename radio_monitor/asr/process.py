"""Keeps a model in a process of its own, so that its crash or hang costs a restart and not the monitor."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

import psutil

from radio_monitor.errors import UserError

Model = TypeVar("Model")
Result = TypeVar("Result")
Arguments = ParamSpec("Arguments")

LOAD_TIMEOUT_S = 300.0
_LOOKS_PER_TIMEOUT = 4
_LEAST_PROGRESS_S = 0.015
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "TOKENIZERS_PARALLELISM": "false"}


class ModelFailedError(Exception):
    """The process died, hung or threw. The next call starts a new one."""


class _Watchdog(threading.Thread):
    """Kills a child whose answer is overdue, unless it is only short of processor time.

    A new process would be just as short of it, and deaf while it loaded.
    """

    def __init__(self, child: subprocess.Popen[bytes], timeout_s: float) -> None:
        super().__init__(name="watchdog", daemon=True)
        self.answered = threading.Event()
        self.has_fired = False
        self._child = child
        self._timeout_s = timeout_s

    def run(self) -> None:
        used_s: list[float] = []
        while not self.answered.wait(self._timeout_s / _LOOKS_PER_TIMEOUT):
            used_s.append(self._processor_s())
            if len(used_s) < _LOOKS_PER_TIMEOUT:
                continue
            is_stalled = used_s[-1] - used_s[-2] < _LEAST_PROGRESS_S
            is_spinning = used_s[-1] - used_s[0] > self._timeout_s / 2
            if is_stalled or is_spinning:
                self.has_fired = True
                self._child.kill()
                return

    def _processor_s(self) -> float:
        try:
            times = psutil.Process(self._child.pid).cpu_times()
        except psutil.Error:
            return 0.0
        return float(times.user + times.system)


class ModelProcess(Generic[Model]):
    """Call from one thread; `close` from any. `role` is shown in the process list."""

    def __init__(self, role: str, make: Callable[[], Model], *, niceness: int = 0) -> None:
        self._role = role
        self._make = make
        self._niceness = niceness
        self._child: subprocess.Popen[bytes] | None = None
        self._closed = False

    def check(self) -> None:
        """Raises ModelFailedError, once, if the process has died between calls."""
        child = self._child
        if child is not None and child.poll() is not None:
            self._discard()
            raise ModelFailedError(f"the {self._role} crashed")

    def load(self) -> None:
        """Start the process, unless it is running, and wait until the model is warm."""
        child = self._child
        if child is not None and child.poll() is None:
            return
        self._discard()
        if self._closed:
            raise ModelFailedError(f"the {self._role} has been stopped")
        package_parent = str(Path(__file__).parents[2])
        search_path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), package_parent]))
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, self._role, str(self._niceness)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, **_ONE_THREAD, "PYTHONPATH": search_path},
            # Out of reach of Ctrl-C, so that the monitor can finish the audio in hand.
            process_group=0 if os.name == "posix" else None,
        )
        if self._closed:  # While the process was being started.
            self._discard()
        self._exchange(self._make, LOAD_TIMEOUT_S)

    def call(
        self,
        timeout_s: float,
        method: Callable[Concatenate[Model, Arguments], Result],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Result:
        self.load()
        result: Result = self._exchange((method, arguments, keywords), timeout_s)
        return result

    def close(self) -> None:
        self._closed = True
        self._discard()

    def _exchange(self, request: object, timeout_s: float) -> Any:
        child = self._child
        if child is None or child.stdin is None or child.stdout is None:
            raise ModelFailedError(f"the {self._role} has been stopped")
        watchdog = _Watchdog(child, timeout_s)
        watchdog.start()
        try:
            pickle.dump(request, child.stdin)
            child.stdin.flush()
            reply = pickle.load(child.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError) as error:
            self._discard()
            fate = f"gave no answer in {timeout_s:.0f} s" if watchdog.has_fired else "crashed"
            raise ModelFailedError(f"the {self._role} {fate}") from error
        finally:
            watchdog.answered.set()
        if isinstance(reply, Exception):
            self._discard()
            raise reply
        return reply

    def _discard(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            child.kill()
            with contextlib.suppress(OSError, ValueError), child:
                pass


def _end_with_parent(parent_id: int) -> None:
    """A busy or hung model does not read its pipe, and would outlive a monitor that was killed."""
    while os.getppid() == parent_id:
        time.sleep(1.0)
    os._exit(0)


def _serve(role: str, niceness: int) -> None:
    """The child: builds the model, then answers calls until its parent's pipe closes."""
    from radio_monitor.asr.process import ModelFailedError  # The parent cannot unpickle __main__'s.

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=(os.getppid(),), daemon=True).start()
    if niceness and hasattr(os, "nice"):
        os.nice(niceness)
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # A library's stray print must not corrupt a reply.
    model = None
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            request = pickle.load(sys.stdin.buffer)
            reply: object = None
            try:
                if model is None:
                    model = request()
                else:
                    method, arguments, keywords = request
                    reply = method(model, *arguments, **keywords)
            except UserError as error:
                reply = UserError(str(error))
            except Exception as error:
                reply = ModelFailedError(f"the {role} failed ({type(error).__name__}: {error})")
            pickle.dump(reply, replies)
            replies.flush()
    os._exit(0)


if __name__ == "__main__":
    _serve(sys.argv[1], int(sys.argv[2]))
