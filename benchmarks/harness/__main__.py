"""Chooses what to measure, and prints the results as Markdown."""

import argparse
import os
import platform
import re
import sys
from collections.abc import Callable
from pathlib import Path

from . import collectors, common, compilation, contexts, dialects, everyday, growth, heads
from . import hyper, interpreter, minilisp, objects, overtaking, peak, soak, speed, startup
from .process import ROOT, Failure
from .systems import PACKAGES

PARTS: dict[str, Callable[[], None]] = {
    "everyday": everyday.main,
    "interpreter": interpreter.main,
    "heads": heads.main,
    "start": startup.start,
    "peak": peak.main,
    "cold": startup.cold,
    "growth": growth.time,
    "memory": growth.memory,
    "java-heap": growth.java_heap,
    "contexts": contexts.main,
    "compilations": compilation.main,
    "dialects": dialects.main,
    "common": common.main,
    "objects": objects.main,
    "hyper": hyper.main,
    "minilisp": minilisp.curtailment,
    "figures": minilisp.figures,
    "collectors": collectors.main,
    "soak": soak.main,
}


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {platform.system()}"
    )


def main() -> int:
    known = ["speed", *speed.ANSWERS, "overtaking", *PARTS]
    parser = argparse.ArgumentParser(
        prog="bin/bench", description="Measures YAL. All of it takes over an hour."
    )
    parser.add_argument("what", nargs="*", help=f"any of: {' '.join(known)} (default: all)")
    parser.add_argument("--peer", action="append", choices=list(PACKAGES), help="only this peer")
    parser.add_argument(
        "--chart",
        type=Path,
        default=ROOT / "build" / "speed.svg",
        metavar="FILE",
        help="the chart of the twelve; overtaking.svg goes beside it",
    )
    arguments = parser.parse_args()
    wanted = arguments.what or known
    for name in wanted:
        if name not in known:
            parser.error(f"there is no benchmark {name}")
    print(f"Measured on {hardware()}.")
    programs = [name for name in speed.ANSWERS if name in wanted or "speed" in wanted]
    try:
        if programs:
            speed.main(programs, arguments.peer or list(PACKAGES), arguments.chart)
        if "overtaking" in wanted:
            overtaking.main(arguments.chart.parent)
        for name, part in PARTS.items():
            if name in wanted:
                part()
    except (Failure, OSError) as failure:
        print(f"bench: {failure}", file=sys.stderr)
        return 1
    return 0


sys.exit(main())
