"""The same programs on each Lisp."""

import statistics
import tempfile
from pathlib import Path
from typing import Optional

from . import bar_chart, turns
from .process import Failure, print_table, progress
from .systems import PACKAGES, Timing, command, is_installed, measure, source

TWELVE = {
    "fib": "9227465",
    "tarai": "12",
    "takl": "17",
    "ackermann": "8189",
    "nrev": "1200000",
    "mergesort": "491398",
    "queens": "2680",
    "deriv": "19600",
    "wang": "8",
    "sieve": "205320",
    "metacircular": "317811",
    "trees": "14677879",
}
APART = {"floats": "314159", "factorial": "9470400", "parity": "3000", "states": "2000000"}
ANSWERS = {**TWELVE, **APART}

Results = dict[str, dict[str, Timing]]


def ratios(results: Results, peer: str) -> dict[str, float]:
    return {
        program: timings["YAL"].warm / timings[peer].warm
        for program, timings in results.items()
        if peer in timings
    }


def report(title: str, results: Results, peers: list[str], with_mean: bool) -> None:
    heading = ["Program", "First run, ms", "Warm, ms", *(f"Warm ÷ {peer}" for peer in peers)]
    rows = []
    for program, timings in results.items():
        row = [program, f"{timings['YAL'].first:.0f}", str(timings["YAL"])]
        for peer in peers:
            row.append(f"{ratios(results, peer)[program]:.2f}" if peer in timings else "–")
        rows.append(row)
    if with_mean and peers and all(ratios(results, peer) for peer in peers):
        means = [statistics.geometric_mean(ratios(results, peer).values()) for peer in peers]
        rows.append(["geometric mean", "", "", *(f"**{mean:.2f}**" for mean in means)])
    print_table(title, heading, rows)


def measure_rivals(program: str, with_sbcl: bool) -> dict[str, Timing]:
    """The two that are close in speed run in turns."""
    with tempfile.TemporaryDirectory() as scratch:
        answer = ANSWERS[program]
        entrants = [turns.Entrant("YAL", [*command("YAL", program, 0, 0, ""), "-i"], answer)]
        if with_sbcl:
            entrants.append(
                turns.Entrant("SBCL", command("SBCL", program, 0, 0, scratch), answer, "", 1)
            )
        return {each.name: timing for each, timing in zip(entrants, turns.measure(entrants))}


def main(programs: list[str], wanted: list[str], chart_path: Optional[Path]) -> None:
    peers = [peer for peer in wanted if is_installed(peer)]
    for peer in wanted:
        if peer not in peers:
            print(f"{peer} is missing: install the package {PACKAGES[peer]} to compare with it.")
    results: Results = {}
    for number, program in enumerate(programs, 1):
        progress(f"{program} ({number} of {len(programs)})")
        results[program] = measure_rivals(program, "SBCL" in peers)
        for system in peers:
            if system != "SBCL" and source(system, program).exists():
                try:
                    results[program][system] = measure(system, program, ANSWERS[program])
                except Failure as failure:
                    print(f"{system} is left out of {program}: {failure}")
    main_results = {name: row for name, row in results.items() if name in TWELVE}
    apart = {name: row for name, row in results.items() if name in APART}
    if main_results:
        report("The twelve", main_results, peers, True)
    if apart:
        report("Floats, bignums and cycles of tail calls", apart, peers, False)
    if chart_path and main_results and "SBCL" in peers:
        chart_path.write_text(bar_chart.draw(ratios(main_results, "SBCL")), encoding="utf-8")
        progress(f"the chart is in {chart_path}")
