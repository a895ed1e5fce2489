"""Times several warm processes in turns, so that a machine's drift falls on all of them alike."""

import subprocess
import time
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass

from .process import Command, Failure
from .systems import WARM_RUNS, Timing, parse


@dataclass(frozen=True)
class Entrant:
    """A command that does one run for each request on its standard input."""

    name: str
    command: Command
    answer: str
    request: str = "(MEASURE 1 0)"
    warm_up_seconds: float = 8
    has_clock: bool = True


def launch(entrant: Entrant, running: ExitStack) -> "subprocess.Popen[str]":
    process = subprocess.Popen(
        entrant.command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    running.enter_context(process)
    running.callback(process.kill)
    return process


def run_once(entrant: Entrant, process: "subprocess.Popen[str]") -> float:
    assert process.stdin and process.stdout
    start = time.perf_counter()
    process.stdin.write(entrant.request + "\n")
    process.stdin.flush()
    output = ""
    for line in process.stdout:
        output += line
        if not entrant.has_clock:
            line = f"(RUN {1000 * (time.perf_counter() - start)} {line.strip()})"
        if line.startswith("(RUN "):
            return parse(line, entrant.answer, entrant.name).first
        if ": error" in line:
            break
    raise Failure(f"{entrant.name} failed:\n{output[-2000:]}")


def measure(entrants: Sequence[Entrant], count: int = WARM_RUNS) -> list[Timing]:
    with ExitStack() as running:
        started = []
        for entrant in entrants:
            process = launch(entrant, running)
            end = time.monotonic() + entrant.warm_up_seconds
            runs = [run_once(entrant, process)]
            while time.monotonic() < end:
                runs.append(run_once(entrant, process))
            started.append((entrant, process, runs))
        for _ in range(count):
            for entrant, process, runs in started:
                runs.append(run_once(entrant, process))
    return [Timing(runs, count) for _, _, runs in started]
