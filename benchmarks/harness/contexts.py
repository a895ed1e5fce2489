"""What an embedder pays for each context on a shared engine, beside GraalJS."""

from . import embedders
from .process import ROOT, print_table, progress, run

COUNTS = (100, 1000)
LANGUAGES = {
    "GraalJS": ["js", "1 + 2"],
    "`yal`": ["yal", "(+ 1 2)"],
    "`common`": ["yal", "(+ 1 2)", "common"],
}


def main() -> None:
    run([ROOT / "bin" / "build", "js"])
    rows = []
    with embedders.compiled("IdleContexts", ["js"]) as idle_contexts:
        for count in COUNTS:
            progress(f"{count} contexts")
            figures = {}
            for name, arguments in LANGUAGES.items():
                output = run([*idle_contexts, str(count), *arguments]).output
                figures[name] = [int(word) for word in output.split()]
            peer_size, peer_time = figures["GraalJS"]
            for name, (size, time) in figures.items():
                row = [f"{count:,}", name, f"{size / 1000:.0f}", f"{size / peer_size:.1f}"]
                rows.append([*row, f"{time / 1000:.2f}", f"{time / peer_time:.1f}"])
    print_table("Contexts", ["Count", "Language", "KB each", "Ratio", "ms each", "Ratio"], rows)
