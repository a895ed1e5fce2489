"""How soon a long run is at full speed, and what speed that is, beside the release."""

import statistics
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from pathlib import Path

from . import everyday, turns
from .process import YAL, print_table, progress
from .release import RELEASE, built_release
from .speed import TWELVE
from .systems import SLOW_RUNS, command

ROUNDS = 3
SECONDS = 6

# A run that takes up to so many times the warm time is at the peak.
TOLERANCE = 1.25

EntrantMaker = Callable[[Path, str, str], turns.Entrant]


def classic_entrant(yal: Path, program: str, scratch: str) -> turns.Entrant:
    arguments = command("YAL", program, 0, 0, scratch)[1:]
    return turns.Entrant(f"{program} on {yal}", [yal, *arguments, "-i"], TWELVE[program])


def everyday_entrant(yal: Path, program: str, scratch: str) -> turns.Entrant:
    script = everyday.write_script(everyday.source_of(program), "(run-for-each-line)", scratch)
    return turns.Entrant(f"{program} on {yal}", [yal, script], everyday.ANSWERS[program], "")


def seconds_to_peak(entrant: turns.Entrant) -> float:
    """The warm time is the process's own, since the machine's speed may change for the next."""
    runs: list[float] = []
    ends: list[float] = []
    with ExitStack() as running:
        start = time.perf_counter()
        process = turns.launch(entrant, running)
        while len(runs) < SLOW_RUNS or ends[-1] < SECONDS:
            runs.append(turns.run_once(entrant, process))
            ends.append(time.perf_counter() - start)
    warm = statistics.median(runs[len(runs) // 2 :])
    return next(end for end, millis in zip(ends, runs) if millis <= TOLERANCE * warm)


def compare(title: str, programs: Iterable[str], entrant: EntrantMaker, release: Path) -> None:
    rows = []
    all_ratios = []
    for program in programs:
        progress(f"{program}, until it is at its peak")
        with tempfile.TemporaryDirectory() as scratch:
            pair = [entrant(yal, program, scratch) for yal in (release, YAL)]
            rounds = [list(map(seconds_to_peak, pair)) for _ in range(ROUNDS)]
            old, new = turns.measure(pair)
        seconds = [statistics.median(side) for side in zip(*rounds)]
        all_ratios.append((seconds[1] / seconds[0], new.warm / old.warm))
        rows.append([program, *(f"{figure:.2f}" for figure in (*seconds, *all_ratios[-1]))])
    means = [statistics.geometric_mean(column) for column in zip(*all_ratios)]
    rows.append(["geometric mean", "", "", *(f"**{mean:.2f}**" for mean in means)])
    heading = ["Program", f"Release {RELEASE}, s", "Today, s", "Ratio", "Warm ÷ the release's"]
    print_table(title, heading, rows)


def main() -> None:
    release = built_release()
    if release is None:
        print(f"The time to the peak is left out, since the history lacks {RELEASE}.")
        return
    compare("Time to the peak, everyday programs", everyday.ANSWERS, everyday_entrant, release)
    compare("Time to the peak, the twelve", TWELVE, classic_entrant, release)
