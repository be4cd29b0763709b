"""Puts incidents in a store through the real hub and engine. The traffic is fiction."""

from dataclasses import replace

import numpy as np
import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.feeds.transcript import parse_transcript
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.records.audio import RATE_HZ, Clip
from radio_monitor.store.archive import IncidentFilter, list_incidents
from radio_monitor.store.store import Store

START_UNIX_S = 1_797_736_320  # 2026-12-20T03:12:00Z
CLIP_S = 2.0

HOUSE_FIRE = """
00:00 <Dispatch> Engine 12, Ladder 4, Rescue 8, respond to a structure fire, 60 Birch Road.
00:30 <Engine 12> Engine 12 on scene, two story house, smoke showing, working fire. Engine 12 has command.
00:50 <Ladder 4> Ladder 4 on scene.
01:10 <Rescue 8> Rescue 8 on scene. RIT is established with four.
02:00 <Engine 12> We have water on the fire.
03:00 <Ladder 4> Command from Ladder 4, the weather is turning.
05:00 <Engine 12> The fire is knocked down.
12:00 <Engine 12> Dispatch, we are still at work here.
"""

RESCUE = """
00:00 <Engine 12> Engine 12 on scene, working fire. Engine 12 has command.
00:20 <Ladder 4> Ladder 4 on scene.
00:30 <Rescue 8> Rescue 8 on scene. RIT is established with four.
02:00 <Ladder 4> Mayday, mayday, mayday. Ladder 4, Firefighter Ortiz, second floor, I'm trapped.
02:05 <Engine 12> Command copies the mayday.
03:30 <Engine 12> Rescue 8 from Command, deploy the RIT.
04:00 <Rescue 8> RIT entry made through the front door with four.
05:00 <Rescue 8> We have located the firefighter.
06:00 <Rescue 8> We are removing the firefighter through the front door.
07:00 <Rescue 8> RIT is out of the building with the firefighter.
07:10 <Engine 12> Command to all units, give me a PAR.
07:15 <Engine 12> Engine 12 has PAR with four.
07:20 <Ladder 4> Ladder 4 has PAR with four.
07:25 <Rescue 8> Rescue 8 has PAR with four.
08:00 <Engine 12> Dispatch, we are still at work here.
"""


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path / "data") as opened:
        yield opened


def tone_of(transmission_id):
    """Each clip has a pitch of its own, so that a test can tell which one it has."""
    phase = 2 * np.pi * pitch_hz(transmission_id) * np.arange(int(CLIP_S * RATE_HZ)) / RATE_HZ
    return (0.3 * np.sin(phase)).astype(np.float32)


def pitch_hz(transmission_id):
    return 300 + 100 * transmission_id


def heard_pitch_hz(samples):
    return round(np.abs(np.fft.rfft(samples)).argmax() * RATE_HZ / len(samples), -1)


def new_hub(store, profile="default", kind="replay", start_unix_s=START_UNIX_S):
    clock = Clock(running=False)
    return open_hub(
        store, load_profile(str(profile)), kind, "drill", clock=clock, started_unix_s=start_unix_s
    )


def move_to(hub, t):
    hub.clock.skip_to(t)
    hub.advance_to_just_before(t)


def play(hub, script, *, audio=False, first_id=1):
    for number, line in enumerate(parse_transcript(script), first_id):
        spoken = replace(line, id=number)
        move_to(hub, spoken.t)
        if audio:
            hub.journal.save_clip(Clip(number, spoken.channel, spoken.t, tone_of(number)))
            spoken = replace(spoken, end=spoken.t + CLIP_S, origin="fast")
        hub.submit(spoken)


def store_incident(store, script, *, audio=False, **hub_options):
    """Returns the id of the script's last incident."""
    hub = new_hub(store, **hub_options)
    play(hub, script, audio=audio)
    return list_incidents(store, IncidentFilter(timeline=hub.timeline.id), limit=1)[0].id
