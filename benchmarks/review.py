"""Search, opening an incident and scrolling, with a million transmissions stored; and the cost of a clip.

python -m benchmarks.review [--transmissions N]
"""

import argparse
import random
import statistics
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import httpx

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.audio.decode import decode_whole
from radio_monitor.cli.config import load_config
from radio_monitor.cli.demo import drill_audio
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.console.server import ConsoleServer
from radio_monitor.records.audio import RATE_HZ, Clip
from radio_monitor.records.traffic import Entry, IncidentSummary, Transmission, Word
from radio_monitor.store.archive import IncidentFilter, list_incidents
from radio_monitor.store.store import Store
from tests.support.browser import DESKTOP, chromium
from tests.support.stored import RESCUE, move_to, new_hub, play

PER_INCIDENT = 100
PER_TIMELINE = 10_000
LONG_INCIDENT_LINES = 1500
LONG_INCIDENT_S = 3 * 3600
REPEATS = 9
PHRASES = (
    "Command from Engine {n}, we are making progress on the fire on the second floor.",
    "Ladder {n} from Command, open the roof on the Charlie side.",
    "Command from Ladder {n}, we need another line to the rear.",
    "Engine {n} copies, checking the attic for extension.",
    "Dispatch from Command, we will be here for a while yet.",
    "Command from Engine {n}, we are changing bottles.",
)
SEARCHES = {
    "a common word": "command",
    "a rare word": "ortiz",
    "a phrase": '"open the roof"',
    "common words, never together": "engine ladder roof",
    "a common phrase, never said": '"command engine"',
}
COPY = (
    """INSERT INTO entries SELECT :copy, sequence, kind, t, :copy || substr(incident, 2), body
    FROM entries WHERE timeline = :original""",
    """INSERT INTO transmissions SELECT NULL, :copy, id, sequence, t, channel, :copy || substr(incident, 2),
    talker, text FROM transmissions WHERE timeline = :original""",
    """INSERT INTO incidents SELECT :copy || substr(id, 2), :copy, opened_t, ended_t, date_unix_s, 0, 0, 0,
    json_set(summary, '$.id', :copy || substr(id, 2)) FROM incidents WHERE timeline = :original""",
)
SCROLL = """async () => {
  const list = document.getElementById("lines"), gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 300; frame++) {
    list.scrollTop = (frame * 60) % (list.scrollHeight - list.clientHeight);
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}"""


def chatter(rng: random.Random, units: int) -> str:
    return rng.choice(PHRASES).format(n=rng.randint(1, units))


def fill(store: Store, count: int) -> None:
    """One timeline of past incidents, then copies of it made in SQL: the engine would take an hour."""
    rng = random.Random(1)
    timeline = new_hub(store).timeline.id
    entries = []
    for number in range(PER_TIMELINE):
        incident, t = f"{timeline}-{number // PER_INCIDENT + 1}", number * 30.0
        spoken = Transmission(number + 1, t, t + 4, "Fireground", chatter(rng, 99), incident=incident)
        entries.append(Entry(2 * number + 1, spoken))
        if number % PER_INCIDENT == 0:
            summary = IncidentSummary(incident, "Fire", ("Fireground",), t, t + 3000, units=("Engine 1",))
            entries.append(Entry(2 * number + 2, summary))
    store.commit(timeline, entries, None, PER_TIMELINE * 30.0)
    profile = load_profile("default")
    for _ in range(count // PER_TIMELINE - 1):
        copy = store.start_timeline("replay", "copy", profile, None).id
        with store.database.writing(durable=False) as sql:
            for statement in COPY:
                sql.execute(statement, {"original": timeline, "copy": copy})


def store_fire(store: Store, lines: int, length_s: float) -> str:
    """A rescue and then chatter, through the engine, with a probability for each word as from audio."""
    rng = random.Random(2)
    hub = new_hub(store, "boone-county")
    play(hub, RESCUE)
    for number in range(16, lines + 1):
        t, text = 490 + (length_s - 490) * number / lines, chatter(rng, 12)
        words = tuple(Word(word, round(rng.uniform(0.45, 1), 2)) for word in text.split())
        move_to(hub, t)
        hub.submit(Transmission(number, t, t + 4, "Radio", text, words=words, origin="fast"))
    return list_incidents(store, IncidentFilter(timeline=hub.timeline.id), 1)[0].id


def measure(name: str, work: Callable[[], object], repeats: int = REPEATS) -> None:
    """The server is in this process, so its processor time is counted. Other programs do not inflate that."""
    taken_ms, began_cpu_s = [], time.process_time()
    for _ in range(repeats):
        began_s = time.perf_counter()
        work()
        taken_ms.append((time.perf_counter() - began_s) * 1000)
    row(name, taken_ms, (time.process_time() - began_cpu_s) * 1000 / repeats)


def row(name: str, values_ms: list[float], cpu_ms: float) -> None:
    p95_ms = sorted(values_ms)[int(0.95 * len(values_ms))]
    print(f"{name:62}{statistics.median(values_ms):9.1f}{p95_ms:9.1f}{cpu_ms:9.1f}", flush=True)


def measure_requests(store: Store, url: str, incidents: dict[str, str]) -> None:
    def scan() -> None:
        with store.database.reading() as sql:
            sql.execute("SELECT key FROM transmissions WHERE text LIKE '%ortiz%'").fetchall()

    with httpx.Client(base_url=f"{url}/api/review", timeout=600, trust_env=False) as client:

        def get(name: str, path: str, repeats: int = REPEATS, **parameters: str) -> None:
            measure(name, lambda: client.get(path, params=parameters).raise_for_status(), repeats)

        for name, query in SEARCHES.items():
            get(f"search: {name}", "/search", q=query)
        measure("baseline: the rare word by scanning, with no index", scan, 3)
        get("list incidents", "/incidents")
        get("list incidents, by a unit that none has", "/incidents", unit="Engine 999")
        for name, incident in incidents.items():
            get(f"{name}: open (transcript, alerts, gaps)", f"/incidents/{incident}")
            get(f"{name}: scorecard and picture, first time", f"/incidents/{incident}/verdict", 1)
            get(f"{name}: scorecard and picture, after that", f"/incidents/{incident}/verdict")
            get(f"{name}: the board at a moment", f"/incidents/{incident}/board", t="400")


def measure_scrolling(url: str, incidents: dict[str, str]) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport=DESKTOP)
        page.set_default_timeout(600_000)
        tools = page.context.new_cdp_session(page)
        tools.send("Performance.enable")

        def page_cpu_s() -> float:
            metrics = tools.send("Performance.getMetrics")["metrics"]
            return next(metric["value"] for metric in metrics if metric["name"] == "ThreadTime")

        for name, incident in incidents.items():
            page.goto(f"{url}/review/incidents/{incident}")
            page.wait_for_selector(".picture svg")
            began_cpu_s = page_cpu_s()
            frames_ms = page.evaluate(SCROLL)
            cpu_ms = (page_cpu_s() - began_cpu_s) * 1000 / len(frames_ms)
            row(f"{name}: a scrolling frame (16.7 is 60 a second)", frames_ms, cpu_ms)


def measure_clips(store: Store) -> None:
    timeline = new_hub(store, kind="live").timeline.id
    clip = Clip(1, "Fireground", 0, decode_whole(drill_audio())[RATE_HZ : 6 * RATE_HZ])
    numbers = iter(range(1, 51))
    measure("save a 5 s clip durably", lambda: store.save_clip(timeline, replace(clip, id=next(numbers))), 50)
    print(f"A clip takes {store.clip_files.path(timeline, 1).stat().st_size / 5000:.0f} kB a second.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--transmissions", type=int, default=1_000_000)
    count = parser.parse_args().transmissions
    with tempfile.TemporaryDirectory() as folder, Store(Path(folder)) as store:
        fill(store, count)
        incidents = {
            "20-minute incident": store_fire(store, PER_INCIDENT, 1200),
            "3-hour incident": store_fire(store, LONG_INCIDENT_LINES, LONG_INCIDENT_S),
        }
        print(
            f"{count:,} transmissions in {store.database.path.stat().st_size / 1e6:.0f} MB. Target: 300 ms."
        )
        print(f"{'milliseconds':62}{'median':>9}{'p95':>9}{'CPU':>9}")
        config = load_config(None, data_dir=store.data_dir)
        routers = [build_review_router(config, store)]
        server = ConsoleServer(config.console.at(None, 0), store=store, monitor=None, routers=routers)
        server.start()
        try:
            measure_requests(store, server.url, incidents)
            measure_scrolling(server.url, incidents)
        finally:
            server.stop()
        measure_clips(store)


if __name__ == "__main__":
    main()
