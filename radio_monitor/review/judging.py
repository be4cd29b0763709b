"""Verdicts and boards on demand. Rebuilding parses every line again, so the results are kept."""

import threading
from collections import OrderedDict
from contextlib import suppress
from importlib.metadata import version

from pydantic import TypeAdapter

from radio_monitor.alerts.profile import Profile
from radio_monitor.records.board import IncidentView
from radio_monitor.review.case import Case, open_case
from radio_monitor.review.profiles import profile_of
from radio_monitor.review.rebuild import Rebuilt, rebuild
from radio_monitor.review.verdict import Verdict, judge
from radio_monitor.store import amendments
from radio_monitor.store.archive import StoredIncident
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import Store

KEPT_REBUILDS = 4
OPEN_INCIDENT_STEP_S = 10
"""An incident that is still open is judged again this often, as its deadlines pass."""

_VERDICT = TypeAdapter(Verdict)
_VERSION = version("radio-monitor")


class Judge:
    """Thread-safe. `revision` is None for an incident's latest."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._lock = threading.Lock()
        self._kept: OrderedDict[tuple[str, int | None, str], tuple[Rebuilt, Verdict]] = OrderedDict()

    def saved_verdict(self, incident: StoredIncident) -> Verdict | None:
        """The latest revision's verdict, if it can be had without a rebuild."""
        body = amendments.saved_verdict(self.store, incident.id, self._fingerprint(incident))
        with suppress(ValueError):
            return _VERDICT.validate_json(body) if body else None
        return None

    def verdict(self, incident: StoredIncident, revision: int | None = None) -> Verdict:
        saved = self.saved_verdict(incident) if revision is None else None
        return saved or self._judged(incident, revision)[1]

    def board_at(self, incident: StoredIncident, revision: int | None, t: float) -> IncidentView | None:
        return self._judged(incident, revision)[0].board_at(t)

    def _fingerprint(self, incident: StoredIncident) -> str:
        step = incident.end_t // OPEN_INCIDENT_STEP_S
        return f"{_VERSION}/{step}/{amendments.fingerprint(self.store, incident.id)}"

    def _judged(self, incident: StoredIncident, revision: int | None) -> tuple[Rebuilt, Verdict]:
        with self._lock:
            fingerprint = self._fingerprint(incident)
            key = (incident.id, revision, fingerprint)
            if key not in self._kept:
                self._kept[key] = _judge_case(open_case(self.store, incident.id, revision))
                if revision is None:
                    self._save(incident, fingerprint, self._kept[key][1])
                if len(self._kept) > KEPT_REBUILDS:
                    self._kept.popitem(last=False)
            self._kept.move_to_end(key)
            return self._kept[key]

    def _save(self, incident: StoredIncident, fingerprint: str, verdict: Verdict) -> None:
        had_mayday = any(mayday.confirmed for mayday in verdict.maydays)
        # A report can still be made on a full disk.
        with suppress(StorageError):
            body = _VERDICT.dump_json(verdict).decode()
            amendments.save_verdict(self.store, incident.id, fingerprint, body, had_mayday)


def verdict_under(case: Case, profile: Profile) -> Verdict:
    """What another profile makes of an incident, with nothing stored."""
    differs = profile.name != case.revision.profile
    caveat = f"Judged under “{profile.name}” for this report only, in place of “{case.revision.profile}”."
    return judge(case, rebuild(case, profile), profile.name, caveat if differs else None)


def _judge_case(case: Case) -> tuple[Rebuilt, Verdict]:
    profile, caveat = profile_of(case)
    rebuilt = rebuild(case, profile)
    return rebuilt, judge(case, rebuilt, profile.name, caveat)
