"""Generic calls and slots in the common dialect, warm, beside SBCL."""

import tempfile

from . import turns
from .everyday import STARTS, write_script
from .process import BENCHMARKS, print_table, progress
from .systems import is_installed

ANSWERS = {
    "one-class": "5994000000",
    "three-classes": "4500495000",
    "twenty-classes": "6277000000",
    "combination": "20001700000",
}


def main() -> None:
    if not is_installed("SBCL"):
        print("SBCL is missing, so there is nothing to compare the generic calls with.")
        return
    rows = []
    for program, answer in ANSWERS.items():
        progress(program)
        with tempfile.TemporaryDirectory() as scratch:
            source = BENCHMARKS / "objects" / f"{program}.lisp"
            script = write_script(source, "(run-for-each-line)", scratch)
            own, peer = turns.measure(
                [
                    turns.Entrant("YAL", [*STARTS["YAL"], script], answer, ""),
                    turns.Entrant("SBCL", [*STARTS["SBCL"], script], answer, "", 1),
                ]
            )
        rows.append([program, str(own), str(peer), f"{own.warm / peer.warm:.2f}"])
    print_table("Classes and methods, warm ms", ["Program", "`common`", "SBCL", "Ratio"], rows)
