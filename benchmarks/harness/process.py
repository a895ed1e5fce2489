"""Runs one command, and measures it from outside."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Union

BENCHMARKS = Path(__file__).resolve().parent.parent
ROOT = BENCHMARKS.parent
YAL = ROOT / "bin" / "yal"
BUILT = ROOT / "build" / "yal"
JARS = ROOT / "build" / "jars"

Command = Sequence[Union[str, Path]]


class Failure(Exception):
    """A program failed or gave a wrong answer, so its time means nothing."""


@dataclass(frozen=True)
class Finished:
    output: str
    seconds: float
    resident_bytes: int


def run(command: Command) -> Finished:
    start = time.perf_counter()
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    seconds = time.perf_counter() - start
    if process.returncode != 0:
        raise Failure(f"{' '.join(map(str, command))} failed:\n{output[-2000:]}")
    return Finished(output, seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def progress(message: str) -> None:
    print(f"bench: {message}", file=sys.stderr, flush=True)


def print_table(title: str, heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    print(f"\n### {title}\n")
    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
