"""Keeps docs/limits.md in step with the constants."""

import importlib
import re
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]
PACKAGE = CHECKOUT / "radio_monitor"
_ROW = re.compile(r"^\|[^|]+\| ([\d,]+) ?(\w*)[^|]*\|[^|]+\| `([\w.]+)` \|$", re.MULTILINE)
_BYTES = {"MB": 10**6, "GB": 10**9, "KiB": 2**10, "MiB": 2**20, "GiB": 2**30}
_SECONDS = {"s": 1, "minutes": 60, "hour": 3600, "hours": 3600}
# Their maxima tune an algorithm or a drawing, and refuse nothing.
_TUNING = ("audio.", "parse.", "speech.", "review.picture.", "feeds.sdr.fm.", "feeds.stamping.")


def stated():
    page = (CHECKOUT / "docs/limits.md").read_text(encoding="utf-8")
    return {
        name: int(number.replace(",", "")) * (_SECONDS if name.endswith("_S") else _BYTES).get(unit, 1)
        for number, unit, name in _ROW.findall(page)
    }


def value_of(name):
    module, _, constant = name.rpartition(".")
    return getattr(importlib.import_module(f"radio_monitor.{module}"), constant)


def test_each_stated_limit_is_the_one_in_the_code():
    assert stated() == {name: value_of(name) for name in stated()}


def test_each_limit_in_the_code_is_stated():
    constants = {
        ".".join([*path.relative_to(PACKAGE).with_suffix("").parts, constant])
        for path in PACKAGE.rglob("*.py")
        for constant in re.findall(r"^(MAX_\w+) =", path.read_text(encoding="utf-8"), re.MULTILINE)
    }
    assert (
        constants and {name for name in constants if not name.startswith(_TUNING)} - stated().keys() == set()
    )
