package yal.dialect.common.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.runtime.CommonRuntime;
import yal.nodes.YalContext;

/** DIRECTORY. A pattern with a name or a type finds files, and one without finds folders. */
final class Listing {
  private final YalContext context;
  private final Pathname pattern;
  private final List<String> steps;
  private final Set<String> found = new TreeSet<>();

  private Listing(YalContext context, Pathname pattern) {
    this.context = context;
    this.pattern = pattern;
    steps = Pathname.parse(pattern.folderText()).steps();
  }

  /** The truenames, in the order of the alphabet. */
  static Set<String> of(CommonRuntime runtime, long word) {
    Pathname pattern = FileNames.located(runtime, word);
    Listing listing = new Listing(runtime.context, pattern);
    int up = listing.steps.indexOf(Pathname.UP);
    if ((up == 0 && pattern.isAbsolute()) || String.join("/", listing.steps).contains("**/..")) {
      throw FileNames.fileError(
          pattern + " goes up from a place that has no single folder above it", word);
    }
    return FileNames.access(
        runtime,
        word,
        "list",
        pattern.isAbsolute() ? "/" : ".",
        start -> {
          listing.search(start, 0);
          return listing.found;
        });
  }

  private void search(TruffleFile folder, int index) throws IOException {
    context.interrupts.poll();
    if (index == steps.size()) {
      collect(folder);
      return;
    }
    String step = steps.get(index);
    boolean isDeep = step.equals(Pathname.WILD_INFERIORS);
    if (isDeep || !Wildcards.isWild(step)) {
      search(isDeep ? folder : folder.resolve(step), index + 1);
    }
    for (TruffleFile entry : Wildcards.isWild(step) ? entries(folder) : List.<TruffleFile>of()) {
      // Links could lead ** round in a circle.
      if (isDeep
          ? entry.isDirectory(LinkOption.NOFOLLOW_LINKS)
          : Wildcards.matches(entry.getName(), step)) {
        search(entry, isDeep ? index : index + 1);
      }
    }
  }

  private void collect(TruffleFile folder) throws IOException {
    String file = pattern.file();
    if (file.isEmpty()) {
      if (folder.isDirectory()) {
        add(folder);
      }
      return;
    }
    boolean isOne = pattern.name != null && !Wildcards.isWild(file);
    for (TruffleFile entry : isOne ? List.of(folder.resolve(file)) : entries(folder)) {
      if ((isOne || matches(entry.getName())) && entry.exists() && !entry.isDirectory()) {
        add(entry);
      }
    }
  }

  private boolean matches(String file) {
    Pathname parts = Pathname.parse(file);
    return pattern.type == null
        ? Wildcards.matches(file, pattern.name)
        : Wildcards.matches(parts.name, pattern.name)
            && Wildcards.matches(parts.type, pattern.type);
  }

  private void add(TruffleFile file) throws IOException {
    found.add(FileNames.truename(file).toString());
  }

  private static Collection<TruffleFile> entries(TruffleFile folder) throws IOException {
    return folder.isDirectory() && folder.isReadable() ? folder.list() : List.of();
  }
}
