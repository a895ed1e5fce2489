"""Programs as a student writes them: one run, warm, and with Graal off."""

import statistics
import tempfile
from pathlib import Path

from . import turns
from .process import BENCHMARKS, YAL, Command, print_table, progress, run
from .systems import DRIVERS, is_installed, parse

ANSWERS = {
    "closures": "901",
    "life": "59560",
    "machine": "59431",
    "maze": "14711447",
    "planets": "10855",
    "primes": "59223",
    "report": "243904",
    "routes": "1404922",
    "rules": "75240",
    "spelling": "192",
    "sudoku": "594876123",
    "words": "nd-251-990",
}

WHOLE_RUNS = 7
INTERPRETER_WARM_UP_SECONDS = 3
INTERPRETER_TURNS = 9

STARTS: dict[str, Command] = {"YAL": [YAL], "CLISP": ["clisp"], "SBCL": ["sbcl", "--script"]}


def source_of(program: str) -> Path:
    return BENCHMARKS / "everyday" / f"{program}.lisp"


def write_script(source: Path, ending: str, scratch: str) -> Path:
    """One file that has the program and then the forms that run it."""
    parts = [DRIVERS / "timing.lisp", source]
    script = Path(scratch) / source.name
    script.write_text("".join(part.read_text() for part in parts) + ending + "\n")
    return script


def whole_seconds(program: str, scratch: str) -> dict[str, float]:
    """The median time of a process that runs the program once, for each system."""
    script = write_script(source_of(program), "(run-once)", scratch)
    seconds: dict[str, list[float]] = {system: [] for system in STARTS}
    for _ in range(WHOLE_RUNS):
        for system, start in STARTS.items():
            finished = run([*start, script])
            parse(finished.output, ANSWERS[program], f"{program} on {system}")
            seconds[system].append(finished.seconds)
    return {system: statistics.median(times) for system, times in seconds.items()}


def figures(program: str, scratch: str) -> tuple[list[str], list[float]]:
    """YAL's own times, and its ratios to the peers."""
    answer = ANSWERS[program]
    whole = whole_seconds(program, scratch)
    script = write_script(source_of(program), "(run-for-each-line)", scratch)
    warm, sbcl = turns.measure(
        [
            turns.Entrant("YAL", [YAL, script], answer, ""),
            turns.Entrant("SBCL", [*STARTS["SBCL"], script], answer, "", 1),
        ]
    )
    without_graal: Command = [YAL, "--engine.Compilation=false", script]
    interpreted, bytecode = turns.measure(
        [
            turns.Entrant("YAL", without_graal, answer, "", INTERPRETER_WARM_UP_SECONDS),
            turns.Entrant("CLISP", ["clisp", "-C", script], answer, "", 0),
        ],
        INTERPRETER_TURNS,
    )
    times = [f"{whole['YAL']:.2f}", f"{warm.warm:.1f}"]
    return times, [
        whole["YAL"] / whole["CLISP"],
        whole["YAL"] / whole["SBCL"],
        warm.warm / sbcl.warm,
        interpreted.warm / bytecode.warm,
    ]


def main() -> None:
    if not all(map(is_installed, STARTS)):
        print("The everyday programs are left out, since they need both SBCL and CLISP.")
        return
    rows = []
    all_ratios = []
    for program in ANSWERS:
        progress(f"{program}, an everyday program")
        with tempfile.TemporaryDirectory() as scratch:
            times, ratios = figures(program, scratch)
        all_ratios.append(ratios)
        rows.append([program, *times, *(f"{ratio:.2f}" for ratio in ratios)])
    means = [statistics.geometric_mean(column) for column in zip(*all_ratios)]
    rows.append(["geometric mean", "", "", *(f"**{mean:.2f}**" for mean in means)])
    heading = ["Program", "One run, s", "Warm, ms", "One run ÷ `clisp FILE`", "One run ÷ SBCL"]
    print_table("Everyday programs", [*heading, "Warm ÷ SBCL", "Graal off ÷ `clisp -C`"], rows)
