"""Whole processes: the start, and a run that is over before it is warm."""

import os
import statistics
from pathlib import Path

from .process import BENCHMARKS, BUILT, JARS, YAL, Command, Failure, print_table, progress, run
from .release import RELEASE, built_release
from .speed import TWELVE
from .systems import command, is_installed, parse

STARTS = 31
COLD_SECONDS = 5


def stock_jdk_command() -> Command:
    """The documented way to run Truffle with Graal on a JDK, which has no class cache."""
    return [
        Path(os.environ["JAVA_HOME"]) / "bin" / "java",
        *"-XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -XX:+UseSerialGC".split(),
        "--enable-native-access=org.graalvm.truffle",
        "--sun-misc-unsafe-memory-access=allow",
        f"--upgrade-module-path={next(JARS.glob('compiler-*.jar'))}",
        f"--module-path={JARS}",
        "--module=yal.launcher/yal.launcher.Main",
    ]


def compare(title: str, heading: str, ways: dict[str, tuple[Command, str]]) -> None:
    """Runs the commands in turns and checks their output. Ratios are to the first."""
    rounds = [[run(way) for way, _ in ways.values()] for _ in range(STARTS)]
    columns = list(zip(*rounds))
    for (name, (_, expected)), column in zip(ways.items(), columns):
        if any(finished.output != expected for finished in column):
            raise Failure(f"{name} did not print {expected!r}")
    seconds = [statistics.median(finished.seconds for finished in column) for column in columns]
    megabytes = [max(finished.resident_bytes for finished in column) / 1e6 for column in columns]
    rows = [
        [name, f"{time:.2f}", f"{time / seconds[0]:.2f}", f"{size:.0f}"]
        for name, time, size in zip(ways, seconds, megabytes)
    ]
    print_table(title, [heading, "Seconds", "Ratio", "MB resident"], rows)


def start() -> None:
    ways: dict[str, Command] = {}
    release = built_release()
    if release:
        ways[f"Release {RELEASE}"] = [release]
        ways[f"Release {RELEASE}, `--dialect=common`"] = [release, "--dialect=common"]
    else:
        print(f"Git cannot find release {RELEASE} here, so it is left out.")
    ways["`--upgrade-module-path`, no cache"] = stock_jdk_command()
    ways["`bin/yal`"] = [YAL]
    ways["`build/yal/bin/yal` (no staleness check)"] = [BUILT / "bin" / "yal"]
    ways["`bin/yal --dialect=common`"] = [YAL, "--dialect=common"]
    progress("starting")
    compare(
        "Start", "`-e 1` through", {name: ([*way, "-e", "1"], "1\n") for name, way in ways.items()}
    )
    scripts: dict[str, tuple[Command, str]] = {
        "Empty": ([YAL, "--dialect=common", os.devnull], ""),
        "`loop`, `defstruct`, `format`, `sort`": ([YAL, BENCHMARKS / "script.lisp"], "5 2 4 1 3\n"),
    }
    compare("A short script in Common Lisp", "Script", scripts)


def cold() -> None:
    if not is_installed("PicoLisp"):
        print("PicoLisp is missing, so there are no cold runs to compare.")
        return
    rows = []
    for program, answer in TWELVE.items():
        progress(f"{program}, cold")
        peer = run(command("PicoLisp", program, 1, COLD_SECONDS * 1000, ""))
        runs = len(parse(peer.output, answer, program).runs)
        ours = run(command("YAL", program, runs, 0, ""))
        parse(ours.output, answer, program)
        times = [f"{peer.seconds:.1f}", f"{ours.seconds:.1f}", f"{ours.seconds / peer.seconds:.2f}"]
        rows.append([program, str(runs), *times])
    print_table(
        "Cold: whole processes, in seconds", ["Program", "Runs", "PicoLisp", "YAL", "Ratio"], rows
    )
