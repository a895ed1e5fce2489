"""What an embedder pays for each context on a shared engine, beside GraalJS."""

import os
import tempfile
from pathlib import Path

from .process import BUILT, ROOT, print_table, progress, run

PROGRAM = ROOT / "tck-tests/src/main/java/yal/embedding/IdleContexts.java"
COUNTS = (100, 1000)
LANGUAGES = {
    "GraalJS": ["js", "1 + 2"],
    "`yal`": ["yal", "(+ 1 2)"],
    "`common`": ["yal", "(+ 1 2)", "common"],
}


def main() -> None:
    run([ROOT / "bin" / "build", "js"])
    modules = [f"--module-path={BUILT / 'lib'}:{BUILT / 'extra' / 'js'}"]
    modules.append("--add-modules=yal.launcher")
    rows = []
    with tempfile.TemporaryDirectory() as classes:
        run([Path(os.environ["JAVA_HOME"]) / "bin" / "javac", *modules, "-d", classes, PROGRAM])
        java = [BUILT / "runtime" / "bin" / "java", f"@{BUILT / 'java.options'}", *modules]
        for count in COUNTS:
            progress(f"{count} contexts")
            figures = {}
            for name, arguments in LANGUAGES.items():
                program = ["-cp", classes, "yal.embedding.IdleContexts", str(count), *arguments]
                figures[name] = [
                    int(word) for word in run([*map(str, java), *program]).output.split()
                ]
            peer_size, peer_time = figures["GraalJS"]
            for name, (size, time) in figures.items():
                row = [f"{count:,}", name, f"{size / 1000:.0f}", f"{size / peer_size:.1f}"]
                rows.append([*row, f"{time / 1000:.2f}", f"{time / peer_time:.1f}"])
    print_table("Contexts", ["Count", "Language", "KB each", "Ratio", "ms each", "Ratio"], rows)
