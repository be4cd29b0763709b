"""A real console on a real hub and store, fed typed transmissions on a clock that the test moves."""

import itertools
from contextlib import ExitStack
from functools import cache

import httpx
from websockets.sync.client import connect

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.console.accounts import Accounts
from radio_monitor.console.server import ConsoleServer
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.records.traffic import Action, Transmission
from radio_monitor.store.store import Store

PASSWORD = "correct horse battery"
MAYDAY = "Mayday, mayday, mayday. Engine 41, second floor."
WORKING_FIRE = (
    "Engine 41, Engine 7, Ladder 5, respond to a structure fire, 418 Maple Street.",
    "Engine 41 is on scene. Two story house, smoke showing. This is a working fire. Engine 41 has command.",
    "Engine 7 is on scene, second due. We have water supply.",
    "Ladder 5 is on scene, third due.",
)

_profile = cache(load_profile)  # A profile's parser takes seconds to build.

# Keeps each sound that the page starts: its length and peak, and whether it loops and is still going.
_SOUND_SPY = """() => {
  window.sounds = [];
  const start = AudioBufferSourceNode.prototype.start;
  AudioBufferSourceNode.prototype.start = function () {
    const peak = this.buffer.getChannelData(0).reduce((most, sample) => Math.max(most, sample), 0);
    const sound = { seconds: this.buffer.duration, peak, loop: this.loop, playing: true };
    this.addEventListener("ended", () => (sound.playing = false));
    sounds.push(sound);
    start.call(this);
  };
}"""


class Sounds:
    """What a page has played since this was made."""

    def __init__(self, page):
        self._page = page
        page.evaluate(_SOUND_SPY)

    def played(self):
        return [
            sound for sound in self._page.evaluate("sounds") if sound["peak"] > 0.05 and not sound["loop"]
        ]

    def alarm_is_on(self):
        return any(sound["loop"] and sound["playing"] for sound in self._page.evaluate("sounds"))


class Site(ExitStack):
    def __init__(self, data_dir, profile="default"):
        super().__init__()
        self.store = self.enter_context(Store(data_dir))
        self.accounts = Accounts(data_dir)
        self.hub = open_hub(self.store, _profile(profile), clock=Clock(running=False))
        self._ids = itertools.count(1)

    def serve(self, *, routers=(), open_routers=(), serve_pages=True, port=0, **settings):
        self._settings = settings
        self.server = ConsoleServer(
            ConsoleSettings(port=port, **settings),
            store=self.store,
            monitor=self.hub,
            routers=routers,
            open_routers=open_routers,
            serve_pages=serve_pages,
        )
        self.server.start()
        self.callback(self.server.stop)
        self.url = self.server.url
        self.port = httpx.URL(self.url).port

    def restart_server(self):
        self.server.stop()
        self.serve(port=self.port, **self._settings)

    @property
    def t(self):
        return self.hub.now_t()

    def wait(self, seconds):
        self.hub.clock.skip_to(self.t + seconds)
        self.hub.advance(self.t)

    def say(self, *lines, channel="Fireground 1", **fields):
        for text in lines:
            self.wait(1)
            self.hub.submit(Transmission(next(self._ids), self.t, self.t, channel, text, **fields))

    def log(self):
        return self.store.entries_after(self.hub.timeline.id, 0, 10_000)

    def actions(self):
        return [entry.record for entry in self.log() if isinstance(entry.record, Action)]

    def open_rules(self):
        return [alert.rule for alert in self.hub.board().alerts]

    def client(self, token=None, *, headers=None, **options):
        headers = {"Authorization": f"Bearer {token}"} if token else headers
        client = httpx.Client(base_url=self.url, headers=headers, trust_env=False, timeout=60, **options)
        self.callback(client.close)
        return client

    def socket(self, path, headers=None):
        url = self.url.replace("http", "ws") + path
        return connect(
            url, additional_headers=headers, proxy=None, open_timeout=60, max_size=None, max_queue=None
        )
