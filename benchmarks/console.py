"""From an alert to the screen, with one console open and with twenty: `python -m benchmarks.console`.

The consoles are tabs of one Chromium on this machine, each with a working fire and a full transcript on show.
The time runs from handing the MAYDAY's words to the hub (with the rules and the write to disk) until
the page has drawn the frame with the banner in it.
"""

import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser, Page, expect
from rich.console import Console
from rich.table import Table

from radio_monitor.records.traffic import Action
from tests.support.browser import LAPTOP, chromium
from tests.support.console import WORKING_FIRE, Site

ROUNDS = 6
TARGET_MS = 200
_SETTLE_S = 1.1
# A message posted from a frame's callback is taken just after that frame has been painted.
_WATCH = """() => {
  window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      const inPage = Date.now();
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve([inPage, Date.now()]);
      requestAnimationFrame(() => channel.port2.postMessage(null));
    });
    observer.observe(document.getElementById("maydays"), { childList: true });
  });
}"""


def _round(site: Site, pages: list[Page], unit: str) -> list[tuple[float, float]]:
    """Each console's milliseconds until the banner is in the page, and until it is drawn."""
    for page in pages:
        expect(page.locator(".mayday")).to_have_count(0)
        page.evaluate(_WATCH)
    time.sleep(_SETTLE_S)
    site.wait(1)
    started_ms = time.time() * 1000
    site.say(f"Mayday, mayday, mayday. {unit}, second floor.")
    time.sleep(_SETTLE_S)
    times = [page.evaluate("shown") for page in pages]
    (alert,) = [alert for alert in site.hub.board().alerts if alert.rule == "mayday"]
    site.hub.act(Action("dismiss", site.t, "Benchmark", {"alert": alert.id}))
    return [(in_page - started_ms, drawn - started_ms) for in_page, drawn in times]


def _lost_after_s(site: Site, page: Page) -> float:
    started_s = time.monotonic()
    site.server.stop()
    page.get_by_text("MONITOR LOST").wait_for()
    return time.monotonic() - started_s


def _measure(browser: Browser, consoles: int) -> list[str]:
    with tempfile.TemporaryDirectory() as folder, Site(Path(folder)) as site:
        site.serve()
        site.say(*(f"Radio check number {number}, how do you read?" for number in range(400)), *WORKING_FIRE)
        context = browser.new_context(viewport=LAPTOP)
        pages = [context.new_page() for _ in range(consoles)]
        for page in pages:
            page.goto(site.url)
            expect(page.get_by_role("article")).to_be_visible()
        times = [pair for number in range(ROUNDS) for pair in _round(site, pages, f"Engine {50 + number}")]
        lost_s = _lost_after_s(site, pages[0])
        context.close()
    in_page, drawn = zip(*times, strict=True)
    figures = [summary(series) for series in (in_page, drawn) for summary in (statistics.median, max)]
    return [str(consoles), *(f"{figure:.0f}" for figure in figures), f"{lost_s:.1f}"]


def main() -> None:
    table = Table(
        "Consoles",
        "In page, median ms",
        "In page, worst ms",
        "Drawn, median ms",
        "Drawn, worst ms",
        "Says it is lost, s",
        title=f"MAYDAY to screen, {ROUNDS} rounds (target {TARGET_MS} ms)",
    )
    with chromium() as browser:
        for consoles in (1, 20):
            table.add_row(*_measure(browser, consoles))
    Console().print(table)


if __name__ == "__main__":
    main()
