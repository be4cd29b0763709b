"""Lays out an incident's timeline as plain shapes, which the page, the HTML report and the PDF all draw."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from radio_monitor.records.traffic import Event
from radio_monitor.review.case import Case, Line
from radio_monitor.review.verdict import Verdict
from radio_monitor.review.wording import name_of

FONT_SIZE = 11
MAX_UNIT_LANES = 28
MAX_LABEL_ROWS = 7
_CHARACTER_WIDTH = 0.56 * FONT_SIZE
_LEFT = 112
_RIGHT = 18
_ROW = 16
_TICKS_S = (5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400, 604_800)
_EMERGENCIES = {
    "mayday",
    "possible_mayday",
    "distress",
    "emergency_button",
    "emergency_traffic",
    "evacuation",
}
_NO_TALKER = "Not identified"
_OTHERS = "Other units"

LEGEND = {
    "speech": "Transmission",
    "event": "with an event",
    "emergency": "with an emergency",
    "on-scene": "On scene",
    "critical": "Critical alert",
    "warning": "Warning",
    "advisory": "Advisory",
    "gap": "Feed gap",
}


@dataclass(frozen=True, slots=True)
class Shape:
    """Measured from the top left. A text's `y` is its baseline, and a diamond's `x` and `y` its centre."""

    kind: Literal["box", "diamond", "text"]
    style: str
    x: float
    y: float
    width: float = 0
    height: float = 0
    text: str = ""
    """A text's words, or another shape's tooltip."""
    anchor: Literal["start", "middle", "end"] = "start"
    t: float | None = None
    """Where a click on it leads."""


@dataclass(frozen=True, slots=True)
class Picture:
    width: float
    height: float
    left: float
    right: float
    start_t: float
    end_t: float
    """The time axis runs from `start_t` at `left` to `end_t` at `right`."""
    shapes: tuple[Shape, ...]


@dataclass(frozen=True, slots=True)
class _Mark:
    style: str
    label: str
    tooltip: str
    t: float
    end: float | None = None
    """A line runs to here: the end of a gap, or when an alert was resolved."""


def draw_timeline(case: Case, verdict: Verdict, width: float) -> Picture:
    canvas = _Canvas(case, width)
    canvas.labelled_lane("Benchmarks", _benchmark_marks(verdict))
    canvas.labelled_lane("Alerts", _alert_marks(case))
    if case.gaps:
        canvas.labelled_lane("Feed gaps", [_Mark("gap", g.label, g.label, g.t, g.end) for g in case.gaps])
    events: dict[int | None, list[Event]] = defaultdict(list)
    for event in verdict.events:
        events[event.transmission].append(event)
    for unit, lines in _lanes(case, verdict).items():
        canvas.unit_lane(unit, lines, events, _on_scene(unit, verdict, case))
    return canvas.finish()


def _benchmark_marks(verdict: Verdict) -> list[_Mark]:
    marks = [_Mark("benchmark", step.label, step.label, step.t or 0.0) for step in verdict.benchmarks]
    for mayday in verdict.maydays:
        label = "MAYDAY" if mayday.confirmed else "Possible MAYDAY"
        marks.append(_Mark("emergency", label, f"{label} {mayday.unit or ''}", mayday.declared_t))
    return marks


def _alert_marks(case: Case) -> list[_Mark]:
    return [
        _Mark(
            alert.raised.severity,
            name_of(alert.raised.rule),
            alert.raised.message,
            alert.raised.t,
            alert.resolved_t,
        )
        for alert in case.alerts
    ]


def _lanes(case: Case, verdict: Verdict) -> dict[str, list[Line]]:
    """Dispatch and Command, then units as they appear. On a very large incident the quietest share a lane."""
    talk = Counter(line.current.talker for line in case.lines if line.current.talker)
    arrived = [unit.unit for unit in verdict.units if unit.arrived_t is not None]
    names = list(dict.fromkeys([*talk, *arrived]))
    kept = set(sorted(names, key=lambda name: -talk[name])[:MAX_UNIT_LANES])
    names.sort(key=lambda name: (name != "Dispatch", not name.endswith("Command")))
    lanes: dict[str, list[Line]] = {name: [] for name in names if name in kept}
    for line in sorted(case.lines, key=lambda line: line.current.talker is None):
        talker = line.current.talker
        lanes.setdefault(_NO_TALKER if not talker else talker if talker in kept else _OTHERS, []).append(line)
    return lanes


def _on_scene(unit: str, verdict: Verdict, case: Case) -> tuple[float, float] | None:
    arrived_t = next((view.arrived_t for view in verdict.units if view.unit == unit), None)
    if arrived_t is None:
        return None
    cleared = [e.t for e in verdict.events if e.type == "unit_clear" and e.fields.get("unit") == unit]
    return arrived_t, max([t for t in cleared if t >= arrived_t], default=case.end_t)


def _shortened(text: str, width: float) -> str:
    most = int(width / _CHARACTER_WIDTH)
    return text if len(text) <= most else text[: most - 1] + "…"


class _Canvas:
    def __init__(self, case: Case, width: float) -> None:
        self._case = case
        self._width = width
        self._right = width - _RIGHT
        self._start_t = case.start_t
        self._span_s = max(case.end_t - case.start_t, 30) * 1.01
        self._y = float(_ROW + 2)
        self._lanes = 0
        self._ground: list[Shape] = []
        self._marks: list[Shape] = []

    def labelled_lane(self, name: str, marks: Sequence[_Mark]) -> None:
        """Each mark takes the first row with room for its label. Past the last row, labels are left off."""
        row_ends: list[float] = []
        for mark in sorted(marks, key=lambda mark: mark.t):
            x = self._x(mark.t)
            end_x = x if mark.end is None else self._x(mark.end)
            reach = 8 + (len(mark.label) + 0.25 * sum(map(str.isupper, mark.label))) * _CHARACTER_WIDTH
            flipped = x + reach > self._width
            left, right = (x - reach, x + 5) if flipped else (x - 5, x + reach)
            free_rows = (number for number, end in enumerate(row_ends) if end < left)
            row = min(next(free_rows, len(row_ends)), MAX_LABEL_ROWS)
            row_ends[row : row + 1] = [max(right, end_x) + 4]
            y = self._y + 2 + (row + 0.5) * _ROW
            tooltip = f"{self._case.clock(mark.t)} {mark.tooltip}"
            self._marks.append(Shape("diamond", mark.style, x, y, 10, 10, tooltip, t=mark.t))
            if end_x > x:
                self._marks.append(Shape("box", mark.style, x, y + 5.5, end_x - x, 1.5, tooltip, t=mark.t))
            if row < MAX_LABEL_ROWS:
                label = Shape("text", "ink", x + 8, y + 3.5, text=mark.label, t=mark.t)
                self._marks.append(replace(label, x=x - 8, anchor="end") if flipped else label)
        if not marks:
            self._marks.append(Shape("text", "faint", _LEFT + 4, self._y + 14, text="None"))
        self._close_lane(name, max(1, len(row_ends)) * _ROW + 4, "heading")

    def unit_lane(
        self,
        name: str,
        lines: Sequence[Line],
        events: dict[int | None, list[Event]],
        on_scene: tuple[float, float] | None,
    ) -> None:
        if on_scene:
            x, end_x = map(self._x, on_scene)
            self._marks.append(Shape("box", "on-scene", x, self._y + _ROW / 2 - 1, max(end_x - x, 1), 2))
        for line in lines:
            spoken = line.current
            types = {event.type for event in events.get(spoken.id, ())}
            style = "emergency" if types & _EMERGENCIES else "event" if types else "speech"
            height = {"emergency": _ROW - 1, "event": _ROW - 5, "speech": _ROW - 9}[style]
            x, y = self._x(spoken.t), self._y + (_ROW - height) / 2
            tooltip = f"{self._case.clock(spoken.t)} {_shortened(spoken.text or '(unreadable)', 700)}"
            self._marks.append(
                Shape("box", style, x, y, max(self._x(spoken.end) - x, 3), height, tooltip, t=spoken.t)
            )
        self._close_lane(name, _ROW, "ink")

    def finish(self) -> Picture:
        most_ticks = (self._right - _LEFT) / 70
        step_s = next((step for step in _TICKS_S if self._span_s / step <= most_ticks), self._span_s)
        origin_t = self._case.incident.origin_t
        t = origin_t - (origin_t - self._start_t) // step_s * step_s
        while t <= self._start_t + self._span_s:
            x = self._x(t)
            self._ground.append(Shape("box", "grid", x, _ROW, 0.75, self._y - _ROW))
            self._ground.append(
                Shape("text", "faint", x, 12, text=self._case.clock(t + 0.001), anchor="middle")
            )
            t += step_s
        for gap in self._case.gaps:
            x = self._x(gap.t)
            self._ground.append(
                Shape("box", "gap-shade", x, _ROW + 2, self._x(gap.end) - x, self._y - _ROW - 2)
            )
        end_t = self._start_t + self._span_s
        shapes = (*self._ground, *self._marks)
        return Picture(self._width, self._y + 1, _LEFT, self._right, self._start_t, end_t, shapes)

    def _x(self, t: float) -> float:
        fraction = min(1.0, max(0.0, (t - self._start_t) / self._span_s))
        return round(_LEFT + fraction * (self._right - _LEFT), 1)

    def _close_lane(self, name: str, height: float, style: str) -> None:
        if self._lanes % 2 == 0:
            self._ground.append(Shape("box", "band", 0, self._y, self._width, height))
        baseline = self._y + (14 if style == "heading" else 12)
        self._marks.append(Shape("text", style, 4, baseline, text=_shortened(name, _LEFT - 10)))
        self._lanes += 1
        self._y += height
