"""What LAMBDA, LABEL, a computed head and a FUNARG cost beside DE."""

from .process import BENCHMARKS, ROOT, YAL, print_table, progress, run
from .systems import DRIVERS, Timing, parse

KERNEL_ONLY = ["--kernel-only", str(ROOT / "examples" / "lambda.yal")]
WAYS: list[tuple[str, str, int, list[str]]] = [
    ("DE", "BY-DE", 50_000_000, []),
    ("LAMBDA", "BY-LAMBDA", 50_000_000, []),
    ("LABEL", "BY-LABEL", 50_000_000, []),
    ("computed head", "BY-COMPUTED-HEAD", 50_000_000, []),
    ("downward FUNARG", "BY-FUNARG", 50_000_000, []),
    ("LAMBDA written in Lisp (`--kernel-only`)", "BY-LAMBDA", 1_000_000, KERNEL_ONLY),
]


def expected(turns: int) -> str:
    value = 0
    # The step permutes 65,536 values in cycles whose lengths divide that.
    for _ in range(turns % 65536):
        value = (value * 31 + 7) % 65536
    return str(value)


def measure(function: str, turns: int, options: list[str]) -> Timing:
    forms = ["-e", f"(DE BENCH () (RUN-LOOP '{function} {turns}))", "-e", "(MEASURE 10 7000)"]
    output = run([YAL, *options, DRIVERS / "driver.yal", BENCHMARKS / "heads.yal", *forms]).output
    return parse(output, expected(turns), function)


def main() -> None:
    nanos = {}
    for name, function, turns, options in WAYS:
        progress(f"a loop through {name}")
        nanos[name] = measure(function, turns, options).warm * 1e6 / turns
    rows = [[name, f"{each:.2f}", f"{each / nanos['DE']:.2f}"] for name, each in nanos.items()]
    print_table("Heads", ["Loop through", "ns a turn", "÷ DE"], rows)
