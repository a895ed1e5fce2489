"""How soon a long run is at full speed, beside the release."""

import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from .process import YAL, Failure, print_table, progress
from .release import RELEASE, built_release
from .speed import TWELVE
from .systems import SLOW_RUNS, command, parse

ROUNDS = 3
MILLIS = 5500

# A run that takes up to so many times the warm time is at the peak.
TOLERANCE = 1.25


@dataclass(frozen=True)
class Peak:
    after_seconds: float
    millis: float


def peak_of(yal: Path, program: str) -> Peak:
    """The warm time is the process's own, since the machine's speed may change for the next."""
    arguments = [yal, *command("YAL", program, SLOW_RUNS, MILLIS, "")[1:]]
    start = time.perf_counter()
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as process:
        lines = [(line, time.perf_counter() - start) for line in process.stdout or ()]
    if process.returncode != 0:
        raise Failure(f"{program} failed on {yal}")
    runs = parse("".join(line for line, _ in lines), TWELVE[program], f"{program} on {yal}").runs
    ends = [seconds for line, seconds in lines if line.startswith("(RUN")]
    warm = statistics.median(runs[len(runs) // 2 :])
    return Peak(next(end for end, millis in zip(ends, runs) if millis <= TOLERANCE * warm), warm)


def main() -> None:
    release = built_release()
    if release is None:
        print(f"The time to the peak is left out, since the history lacks {RELEASE}.")
        return
    rows = []
    all_ratios = []
    for program in TWELVE:
        progress(f"{program}, until it is at its peak")
        pairs = [(peak_of(release, program), peak_of(YAL, program)) for _ in range(ROUNDS)]
        seconds = [statistics.median(each.after_seconds for each in side) for side in zip(*pairs)]
        warm = [statistics.median(each.millis for each in side) for side in zip(*pairs)]
        all_ratios.append((seconds[1] / seconds[0], warm[1] / warm[0]))
        rows.append([program, *(f"{figure:.2f}" for figure in (*seconds, *all_ratios[-1]))])
    means = [statistics.geometric_mean(column) for column in zip(*all_ratios)]
    rows.append(["geometric mean", "", "", *(f"**{mean:.2f}**" for mean in means)])
    heading = ["Program", f"Release {RELEASE}, s", "Today, s", "Ratio", "Warm ÷ the release's"]
    print_table("Time to the peak", heading, rows)
