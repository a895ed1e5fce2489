"""How time and memory grow with the work."""

import statistics
import tempfile
from pathlib import Path

from . import embedders
from .process import BENCHMARKS, YAL, print_table, progress, run
from .systems import DRIVERS, Timing, parse, source

PROGRAM = BENCHMARKS / "growth.yal"
SMALL_SIZES = {
    "LIVE-DATA": 2_000_000,
    "RECURSION-DEPTH": 10_000,
    "SOURCE-SIZE": 3_000,
    "FRESH-FORMS": 30_000,
}
LIVE_CELLS = (10_000_000, 20_000_000, 40_000_000)


def write_source(directory: str, size: int) -> None:
    lines = (
        f"(DE F{n} (X) (IF (ATOM X) (ADD1 X) '(A B))) (SETQ LOADED (F{n} LOADED))\n"
        for n in range(size)
    )
    (Path(directory) / f"{size}.yal").write_text("".join(lines))


def measure(function: str, size: int, directory: str) -> Timing:
    forms = f'(SETQ DIRECTORY "{directory}") (DE BENCH () ({function} {size})) (MEASURE 4 6000)'
    output = run([YAL, DRIVERS / "driver.yal", PROGRAM, "-e", forms]).output
    return parse(output, str(size), function)


def mean(timing: Timing) -> float:
    """A median would leave out the full collections, which only some of the short runs have."""
    return statistics.mean(timing.runs[len(timing.runs) // 2 :])


def time() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as directory:
        for size in (SMALL_SIZES["SOURCE-SIZE"], 10 * SMALL_SIZES["SOURCE-SIZE"]):
            write_source(directory, size)
        for function, size in SMALL_SIZES.items():
            name = function.lower().replace("-", " ")
            progress(f"growth of {name}")
            small, large = (measure(function, n, directory) for n in (size, 10 * size))
            row = [name, f"{size:,}"]
            for less, more in ((small.first, large.first), (mean(small), mean(large))):
                row += [f"{less:.0f} → {more:.0f}", f"{more / less:.1f}"]
            rows.append(row)
    heading = ["Of", "N", "First run, ms", "Ratio", "Warm mean, ms", "Ratio"]
    print_table("Growth from N to ten times N", heading, rows)


def peak_resident(cells: int) -> int:
    progress(f"memory for {cells:,} cells")
    return run([YAL, PROGRAM, "-e", f"(LIVE-DATA {cells})"]).resident_bytes


def memory() -> None:
    idle = peak_resident(0)
    rows = [["0", f"{idle / 1e6:.0f}", ""]]
    for cells in LIVE_CELLS:
        resident = peak_resident(cells)
        rows.append([f"{cells:,}", f"{resident / 1e6:.0f}", f"{(resident - idle) / cells:.0f}"])
    print_table("Memory", ["Live cells", "Peak MB resident", "Added bytes a cell"], rows)


def java_heap() -> None:
    rows = []
    with embedders.compiled("Allocation") as allocation:
        for program in ("fib", "tarai", "nrev"):
            progress(f"Java heap for {program}")
            output = run([*allocation, source("YAL", program)]).output
            rows.append([program, *output.split()])
    heading = ["Program", "Bytes to evaluate `(BENCH)`", "Bytes to evaluate `(CLOCK)`"]
    print_table("Java heap, warm", heading, rows)
