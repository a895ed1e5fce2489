"""How each Lisp is asked to time a program."""

import re
import shutil
import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .process import BENCHMARKS, YAL, Command, Failure, run

DRIVERS = BENCHMARKS / "drivers"
PACKAGES = {"SBCL": "sbcl", "PicoLisp": "picolisp", "CLISP": "clisp"}

SLOW_RUNS = 3
WARM_RUNS = 15

# PicoLisp and CLISP recurse on the C stack.
DEEP = ["bash", "-c", 'ulimit -s 500000 2>/dev/null; exec "$@"', "bash"]


@dataclass(frozen=True)
class Timing:
    """The milliseconds of each run in one process."""

    runs: list[float]
    warm_count: int = WARM_RUNS

    @property
    def first(self) -> float:
        return self.runs[0]

    @property
    def warm_runs(self) -> list[float]:
        return self.runs[1:][-self.warm_count :]

    @property
    def warm(self) -> float:
        return statistics.median(self.warm_runs)

    def __str__(self) -> str:
        return f"{self.warm:.0f} ({min(self.warm_runs):.0f}–{max(self.warm_runs):.0f})"


def is_installed(system: str) -> bool:
    return system == "YAL" or shutil.which(PACKAGES[system]) is not None


def source(system: str, program: str) -> Path:
    if system == "PicoLisp":
        return BENCHMARKS / "picolisp" / f"{program}.l"
    return BENCHMARKS / "programs" / f"{program}.yal"


def command(system: str, program: str, runs: int, millis: int, scratch: str) -> Command:
    path = source(system, program)
    if system == "YAL":
        return [YAL, DRIVERS / "driver.yal", path, "-e", f"(measure {runs} {millis})"]
    if system == "PicoLisp":
        return [*DEEP, "picolisp", DRIVERS / "driver.l", path, f"-measure {runs} {millis}", "-bye"]
    script = Path(scratch) / "run.lisp"
    script.write_text(
        f'(load "{DRIVERS / "driver.lisp"}")\n'
        f'(bench::measure "{path}" "{scratch}/program.fas" {runs})\n'
    )
    if system == "SBCL":
        return ["sbcl", "--script", script]
    return [*DEEP, "clisp", "-m", "512MB", script]


def parse(output: str, answer: str, what: str) -> Timing:
    """Reads the drivers' lines, and checks the answer in each."""
    lines = re.findall(r"^\(RUN (\S+) (.*)\)$", output, re.MULTILINE)
    answers = {given for _, given in lines}
    if answers != {answer}:
        raise Failure(f"{what}: expected {answer}, got {sorted(answers) or output[-2000:]}")
    return Timing([float(millis) for millis, _ in lines])


def measure(system: str, program: str, answer: str) -> Timing:
    with tempfile.TemporaryDirectory() as scratch:
        output = run(command(system, program, SLOW_RUNS, 0, scratch)).output
    return parse(output, answer, f"{program} on {system}")
