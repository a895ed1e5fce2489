"""An earlier release, built from this repository's history to be measured beside today's."""

import shutil
import subprocess
from pathlib import Path
from typing import Optional

from .process import ROOT, progress, run

RELEASE = "b5cbdbd"


def built_release() -> Optional[Path]:
    """The release's bin/yal, or None if the checkout does not have that much history."""
    folder = ROOT / "build" / f"release-{RELEASE}"
    if not folder.is_dir():
        partial = folder.with_suffix(".partial")
        archive = folder.with_suffix(".tar")
        if not export(archive):
            return None
        shutil.rmtree(partial, ignore_errors=True)
        partial.mkdir()
        run(["tar", "-xf", archive, "-C", partial])
        archive.unlink()
        # The linter of JavaScript refuses a second configuration anywhere below the first.
        (partial / "biome.json").unlink()
        partial.rename(folder)
    progress(f"building release {RELEASE}")
    run([folder / "bin" / "build"])
    return folder / "bin" / "yal"


def export(archive: Path) -> bool:
    if not shutil.which("git"):
        return False
    command = ["git", "-C", str(ROOT), "archive", f"--output={archive}", RELEASE]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0
