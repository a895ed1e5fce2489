"""How long a whole process takes for more and more work, up to a minute."""

import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Optional

from . import curve_chart
from .everyday import ANSWERS, STARTS, source_of, write_script
from .process import Failure, print_table, progress
from .systems import is_installed, parse

# One that is slower than in SBCL once warm, and one that is faster.
PROGRAMS = ("sudoku", "maze")
SECONDS = 60
PEERS = ("CLISP", "SBCL")


def finishing_times(program: str, script: Path, system: str) -> list[float]:
    """The seconds from the start of the process to the end of each of its runs."""
    start = time.perf_counter()
    times: list[float] = []
    with subprocess.Popen([*STARTS[system], script], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        try:
            for line in process.stdout:
                times.append(time.perf_counter() - start)
                parse(line, ANSWERS[program], f"{program} on {system}")
                if times[-1] > SECONDS:
                    return times
        finally:
            process.kill()
    raise Failure(f"{program} has ended early on {system}")


def overtaking_run(own: list[float], peer: list[float]) -> Optional[int]:
    """The index of the run from which on YAL stays ahead."""
    if len(own) <= len(peer):
        return None
    behind = [index for index, (ours, theirs) in enumerate(zip(own, peer)) if ours > theirs]
    first = behind[-1] + 1 if behind else 0
    return first if first < len(peer) else None


def main(charts: Path) -> None:
    if not all(map(is_installed, PEERS)):
        print("The chart of time against work is left out, since it needs both SBCL and CLISP.")
        return
    panels = {}
    rows = []
    for program in PROGRAMS:
        progress(f"{program} for a minute on each system")
        with tempfile.TemporaryDirectory() as scratch:
            times_on = partial(
                finishing_times,
                program,
                write_script(source_of(program), "(loop (run-once))", scratch),
            )
            own = times_on("YAL")
            # Each peer uses one core.
            with ThreadPoolExecutor(len(PEERS)) as pool:
                peers = dict(zip(PEERS, pool.map(times_on, PEERS)))
        panels[program] = {"YAL": own, **peers}
        runs = [overtaking_run(own, peer) for peer in peers.values()]
        rows.append([program, *("never" if run is None else f"{own[run]:.1f} s" for run in runs)])
    print_table("Overtaking", ["Program", *(f"Ahead of {peer} from" for peer in PEERS)], rows)
    chart = charts / "overtaking.svg"
    chart.write_text(curve_chart.draw(panels), encoding="utf-8")
    progress(f"the chart is in {chart}")
