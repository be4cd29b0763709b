"""Runs `radio-monitor` in a real process that is forked from a warm one, for tests that start it many times.

Only the imports and the default profile's parser are shared. Each loads its own models.
"""

import multiprocessing
import os
import resource
import signal
import sys
from contextlib import suppress

from tests.support.cli import Running

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["tests.support.warm_monitor"])


class Forked(Running):
    def __init__(self, *arguments, env=None, file_size_limit=resource.RLIM_INFINITY):
        self.watch(_Process([*map(str, arguments)], {**os.environ, **(env or {})}, file_size_limit))


class _Process:
    """The part of `subprocess.Popen` that `Running` uses."""

    def __init__(self, arguments, env, file_size_limit):
        (stdin, ours_in), (ours_out, stdout), (ours_err, stderr) = (_CONTEXT.Pipe(False) for _ in range(3))
        streams = (stdin, stdout, stderr)
        self._process = _CONTEXT.Process(target=_run, args=(arguments, env, file_size_limit, streams))
        self._process.start()
        self.pid = self._process.pid
        self.stdin = os.fdopen(os.dup(ours_in.fileno()), "wb")
        self.stdout, self.stderr = (os.fdopen(os.dup(end.fileno()), "rb") for end in (ours_out, ours_err))
        for end in (*streams, ours_in, ours_out, ours_err):
            end.close()

    def send_signal(self, number):
        if self._process.exitcode is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def kill(self):
        self.send_signal(signal.SIGKILL)

    def wait(self, timeout_s):
        self._process.join(timeout_s)
        assert self._process.exitcode is not None, "the process did not end"
        return self._process.exitcode


def _run(arguments, env, file_size_limit, streams):
    from tests.support.warm_monitor import main

    for number, stream in enumerate(streams):
        os.dup2(stream.fileno(), number)
        stream.close()
    sys.stdin, sys.stdout = os.fdopen(0, closefd=False), os.fdopen(1, "w", closefd=False)
    sys.stderr = os.fdopen(2, "w", buffering=1, closefd=False)
    os.environ.clear()
    os.environ.update(env)
    resource.setrlimit(resource.RLIMIT_FSIZE, (file_size_limit, resource.RLIM_INFINITY))
    sys.argv[1:] = arguments
    main()
