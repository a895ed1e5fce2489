package yal.launcher.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import yal.launcher.language.DialectChoice;
import yal.launcher.workbench.lisp.RunLimits;

/**
 * What the command line asks of the workbench.
 *
 * @param port if empty, the usual one, or any free one if that is taken
 * @param dialect the one that the page starts in, and that of files with no known extension
 * @param files further examples
 * @param encoding that of the files, or empty if it is to be detected
 */
public record WorkbenchOptions(
    OptionalInt port,
    RunLimits limits,
    Optional<DialectChoice> dialect,
    List<Path> files,
    String encoding) {}
