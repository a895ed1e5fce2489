"""The twelve programs with Graal off, beside PicoLisp, which is an interpreter too."""

import statistics

from .process import print_table, progress, run
from .speed import TWELVE
from .systems import SLOW_RUNS, command, is_installed, measure, parse


def main() -> None:
    if not is_installed("PicoLisp"):
        print("PicoLisp is missing, so there is nothing to compare the interpreter with.")
        return
    rows = []
    ratios = []
    for program, answer in TWELVE.items():
        progress(f"{program} with Graal off")
        finished = run([*command("YAL", program, SLOW_RUNS, 0, ""), "--engine.Compilation=false"])
        own = parse(finished.output, answer, program)
        peer = measure("PicoLisp", program, answer)
        ratios.append(own.warm / peer.warm)
        rows.append([program, f"{own.warm:.0f}", f"{peer.warm:.0f}", f"{ratios[-1]:.2f}"])
    rows.append(["geometric mean", "", "", f"**{statistics.geometric_mean(ratios):.2f}**"])
    print_table("Graal off, warm ms", ["Program", "YAL", "PicoLisp", "Ratio"], rows)
