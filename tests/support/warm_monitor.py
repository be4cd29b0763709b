"""What `tests.support.forked` loads once, before it forks."""

import os
from functools import cache

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from radio_monitor.cli import listen, live
from radio_monitor.cli.main import main

__all__ = ["listen", "main"]

live.load_profile = cache(live.load_profile)
live.load_profile("default").parser()
