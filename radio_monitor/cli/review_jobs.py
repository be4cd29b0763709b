"""Gives the review pages the pipeline and the recogniser, which the console may not import.

Both are imported only when a job needs them, so that `serve` starts at once.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from fastapi import APIRouter

from radio_monitor.alerts.profile import Profile
from radio_monitor.asr.models import SIZES
from radio_monitor.cli.config import Config
from radio_monitor.console.review.routes import review_router
from radio_monitor.console.review.workshop import Workshop
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Timeline, Transmission
from radio_monitor.store.store import Store


def build_review_router(config: Config, store: Store) -> APIRouter:
    def replay_file(
        path: Path, profile: Profile, start_unix_s: float | None, on_progress: Callable[[float], None]
    ) -> Timeline:
        from radio_monitor.pipeline.replay import replay

        return replay(
            [path],
            profile=profile,
            store=store,
            model=config.model,
            start_unix_s=start_unix_s,
            on_progress=on_progress,
            background=True,
        )

    return review_router(store, Workshop(replay_file, load_transcriber, config.profile, SIZES))


def load_transcriber(model: str, profile: Profile) -> Callable[[Clip], Transmission]:
    from radio_monitor.asr.recogniser import Recogniser

    return partial(Recogniser(model, profile.vocabulary).transcribe, thorough=True)
