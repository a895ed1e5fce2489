"""Runs the Java programs that measure the built language as an embedder uses it."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from .process import BUILT, JARS, ROOT, Command, run

SOURCES = ROOT / "tck-tests/src/main/java/yal/embedding"


@contextmanager
def compiled(program: str, extras: Sequence[str] = ()) -> Iterator[Command]:
    """The command that starts a program, with the other languages named in `extras`."""
    folders = [JARS, *(BUILT / "extra" / extra for extra in extras)]
    modules = ["--module-path=" + ":".join(map(str, folders)), "--add-modules=yal.launcher"]
    javac = Path(os.environ["JAVA_HOME"]) / "bin" / "javac"
    java: Command = [BUILT / "runtime" / "bin" / "java", f"@{BUILT / 'java.options'}", *modules]
    with tempfile.TemporaryDirectory() as classes:
        run([javac, *modules, "-d", classes, SOURCES / f"{program}.java"])
        yield [*java, "-cp", classes, f"yal.embedding.{program}"]
