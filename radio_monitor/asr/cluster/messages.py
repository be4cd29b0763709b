"""What monitors and workers say to each other: JSON, and FLAC for the audio."""

from typing import Self

from pydantic import BaseModel, ConfigDict, Field

from radio_monitor.asr.queue import Job, Urgency
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.encode import encode
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Transmission

# The version is in every name, so that releases that cannot understand each other never meet.
STREAM = "radio-monitor-v1"
JOBS = "radio-monitor.v1.jobs"
RESULTS = "radio-monitor.v1.results"
HEARTBEATS = "radio-monitor.v1.heartbeats"
DOORBELL = "radio-monitor.v1.doorbell"
"""Rung after each job, so that idle workers need not poll fast."""

TIERS = ("mayday", "incident-high", "incident", "routine-high", "routine", "routine-low")
"""The broker's queues. A worker takes from the first that has a job."""

HEARTBEAT_S = 1.0


def tier_of(job: Job) -> int:
    if job.urgency == Urgency.MAYDAY:
        return TIERS.index("mayday")
    if job.urgency == Urgency.INCIDENT:
        return TIERS.index("incident-high" if job.priority > 0 else "incident")
    return TIERS.index("routine-high" if job.priority > 0 else "routine-low" if job.priority else "routine")


class _Message(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, hide_input_in_errors=True)

    def to_bytes(self) -> bytes:
        return self.model_dump_json().encode()


class Heartbeat(_Message):
    worker: str = Field(max_length=300)
    ready: bool
    """False from a worker that is leaving, or whose recogniser is down."""


class Request(_Message):
    """A job's first line. The FLAC follows it."""

    monitor: str = Field(pattern=r"^[0-9a-f]{32}$")
    """New with each run of a monitor, so that it gets only its own results."""
    vocabulary: tuple[str, ...]
    id: int
    channel: str
    t: float
    radio: str | None = None
    talker: str | None = None
    continues: bool = False

    @classmethod
    def pack(cls, clip: Clip, monitor: str, vocabulary: tuple[str, ...]) -> bytes:
        heading = {name: getattr(clip, name) for name in cls.model_fields if hasattr(clip, name)}
        request = cls(monitor=monitor, vocabulary=vocabulary, **heading)
        return request.to_bytes() + b"\n" + encode(clip.samples, "flac")

    @classmethod
    def unpack(cls, payload: bytes) -> tuple[Self, bytes]:
        """The request and its FLAC. Raises ValueError."""
        heading, _, flac = payload.partition(b"\n")
        if not flac.startswith(b"fLaC"):
            raise ValueError("its audio is not FLAC")
        return cls.model_validate_json(heading), flac

    def clip(self, flac: bytes) -> Clip:
        return Clip(samples=decode_whole(flac), **self.model_dump(exclude={"monitor", "vocabulary"}))


class Result(_Message):
    id: int
    transmission: Transmission | None
    """None if the workers have given up on it."""
