"""What one transmission costs the engine as an incident grows long: `python -m benchmarks.engine`.

One incident never comes under control, and the same traffic goes round and round: PARs, assignments, a
MAYDAY and its rescue. The parser alone, on the same words, is the baseline. Times are processor time.
"""

import time
from statistics import mean

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.records.traffic import Transmission

PROFILE = "baltimore-county"
CHANNEL = "Fireground"
GAP_S = 15
WINDOW = 400
CHECKPOINTS = (400, 1_600, 6_400)
OPENING = [
    "Battalion 1 on scene, side Alpha, two story house, working fire, going offensive, establishing command.",
    *(f"Engine {number} on scene with four." for number in range(1, 7)),
]
ROUND = [
    "Engine 6 from Command, you are RIT.",
    "Engine 2 from Command, take ventilation.",
    "Command from Engine 1, we have water on the fire.",
    "Mayday, mayday, mayday, Engine 3, Firefighter Okafor, second floor, on search, need a ladder.",
    "Engine 3 from Command, copy your mayday. Dispatch, give me a second alarm.",
    "RIT is deployed.",
    "RIT entry made through the front door with four.",
    "RIT to Command, firefighter located.",
    "Firefighter and RIT are out of the structure.",
    "Command to all units, give me a PAR.",
    *(f"Engine {number} has a PAR of four." for number in range(1, 7)),
    "Dispatch from Command, the mayday is cleared.",
    "Dispatch from Command, progress report, holding all units.",
    "Engine 4 to Engine 5, charge the supply line.",
    "Copy that.",
]


def main() -> None:
    profile = load_profile(PROFILE)
    engine, parser = Engine(profile), profile.parser()
    rows: list[tuple[float, float, float]] = []
    print("transmissions  hours  parser ms  parser + engine ms  snapshot ms  snapshot KB")
    for number in range(1, CHECKPOINTS[-1] + 1):
        t = number * GAP_S
        words = (
            OPENING[number - 1] if number <= len(OPENING) else ROUND[(number - len(OPENING) - 1) % len(ROUND)]
        )
        measured = any(checkpoint - WINDOW < number <= checkpoint for checkpoint in CHECKPOINTS)
        conversation = engine.conversation(CHANNEL)
        started = time.process_time()
        engine.advance(t)
        engine.apply(Transmission(number, t, t + 4, CHANNEL, words), t + 4)
        applied = time.process_time()
        if not measured:
            continue
        snapshot = engine.snapshot()
        saved = time.process_time()
        parser.read(words, conversation)
        rows.append((time.process_time() - saved, applied - started, saved - applied))
        if number in CHECKPOINTS:
            parse_ms, step_ms, snapshot_ms = (
                mean(column) * 1000 for column in zip(*rows[-WINDOW:], strict=True)
            )
            print(
                f"{number:13,}  {t / 3600:5.1f}  {parse_ms:9.2f}  {step_ms:18.2f}"
                f"  {snapshot_ms:11.2f}  {len(snapshot) / 1000:11.1f}"
            )


if __name__ == "__main__":
    main()
