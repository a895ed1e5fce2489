"""How time and memory grow with the work."""

import os
import tempfile
from pathlib import Path

from .process import BENCHMARKS, BUILT, YAL, print_table, progress, run
from .systems import DRIVERS, parse, source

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


def warm_millis(function: str, size: int, directory: str) -> float:
    forms = f'(SETQ DIRECTORY "{directory}") (DE BENCH () ({function} {size})) (MEASURE 5 7000)'
    output = run([YAL, DRIVERS / "driver.yal", PROGRAM, "-e", forms]).output
    return parse(output, str(size), function).warm


def time() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as directory:
        for size in (SMALL_SIZES["SOURCE-SIZE"], 10 * SMALL_SIZES["SOURCE-SIZE"]):
            write_source(directory, size)
        for function, size in SMALL_SIZES.items():
            name = function.lower().replace("-", " ")
            progress(f"growth of {name}")
            small, large = (warm_millis(function, n, directory) for n in (size, 10 * size))
            rows.append([name, f"{size:,}", f"{small:.0f}", f"{large:.0f}", f"{large / small:.1f}"])
    print_table("Growth", ["Of", "N", "ms for N", "ms for 10 N", "Ratio"], rows)


def memory() -> None:
    rows = []
    for cells in LIVE_CELLS:
        progress(f"memory for {cells:,} cells")
        resident = run([YAL, PROGRAM, "-e", f"(LIVE-DATA {cells})"]).resident_bytes
        rows.append([f"{cells:,}", f"{resident / 1e6:.0f}", f"{resident / cells:.0f}"])
    print_table("Memory", ["Live cells", "Peak MB resident, whole process", "Bytes a cell"], rows)


def java_heap() -> None:
    java = Path(os.environ["JAVA_HOME"]) / "bin"
    modules = [f"--module-path={BUILT / 'lib'}", "--add-modules=org.graalvm.polyglot"]
    rows = []
    with tempfile.TemporaryDirectory() as classes:
        run([java / "javac", *modules, "-d", classes, DRIVERS / "Allocation.java"])
        for program in ("fib", "tarai", "nrev"):
            progress(f"Java heap for {program}")
            output = run(
                [
                    BUILT / "runtime" / "bin" / "java",
                    f"@{BUILT / 'java.options'}",
                    *modules,
                    *["-cp", classes, "Allocation"],
                    source("YAL", program),
                ]
            ).output
            rows.append([program, *output.split()])
    heading = ["Program", "Bytes to evaluate `(BENCH)`", "Bytes to evaluate `(CLOCK)`"]
    print_table("Java heap, warm", heading, rows)
