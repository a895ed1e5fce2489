package yal.dialect.common.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Pathname;
import yal.nodes.YalContext;
import yal.values.Fault;

/** The hosts that a program has given translations, and the syntax of their pathnames. */
final class LogicalHosts {
  /** More rounds than this are taken for a circle of translations. */
  private static final int MOST_ROUNDS = 100;

  record Translation(Pathname from, Pathname to) {}

  private final Map<String, List<Translation>> hosts = new HashMap<>();

  static LogicalHosts of(YalContext context) {
    return context.part(LogicalHosts.class, _ -> new LogicalHosts());
  }

  boolean has(String host) {
    return hosts.containsKey(host);
  }

  /** The translations may name the host itself. If they are refused, nothing has changed. */
  void define(String host, Supplier<List<Translation>> translations) {
    boolean isNew = hosts.putIfAbsent(host, List.of()) == null;
    try {
      hosts.put(host, translations.get());
    } catch (Fault refused) {
      if (isNew) {
        hosts.remove(host);
      }
      throw refused;
    }
  }

  /** The defined host that the text starts with, before a colon. */
  @Nullable String hostIn(String text) {
    String host = text.substring(0, Math.max(0, text.indexOf(':'))).toUpperCase(Locale.ROOT);
    return has(host) ? host : null;
  }

  /** Null if the text, which may leave the host out, is not a logical pathname's. */
  static @Nullable Pathname parse(String host, String text) {
    boolean hasHost = text.regionMatches(true, 0, host + ":", 0, host.length() + 1);
    String rest = text.substring(hasHost ? host.length() + 1 : 0).toUpperCase(Locale.ROOT);
    boolean isRelative = rest.startsWith(";");
    List<String> steps =
        new ArrayList<>(List.of(rest.substring(isRelative ? 1 : 0).split(";", -1)));
    String[] file = steps.removeLast().split("\\.", -1);
    String name = file[0].isEmpty() ? null : file[0];
    String type = file.length > 1 ? file[1] : null;
    String version = file.length > 2 ? file[2] : null;
    if (file.length > 3 || (version != null && !version.matches("NEWEST|\\*|0*[1-9]\\d*"))) {
      return null;
    }
    boolean hasFolder = hasHost || isRelative || !steps.isEmpty();
    Pathname path =
        new Pathname(
            host, hasFolder ? Pathname.folderOf(!isRelative, steps) : "", name, type, version);
    return steps.stream().allMatch(LogicalHosts::isWord) && isWord(name) && isWord(type)
        ? path
        : null;
  }

  /** Beyond the standard's letters, digits and hyphens, a word may have underscores. */
  static boolean isWord(@Nullable String part) {
    return part == null
        || (!part.isEmpty()
            && part.chars()
                .allMatch(code -> Character.isLetterOrDigit(code) || "-_*".indexOf(code) >= 0));
  }

  /** Null if no translation applies. */
  @Nullable Pathname physical(Pathname given) {
    Pathname path = given;
    for (int round = 0; path != null && path.host != null; round++) {
      path =
          round < MOST_ROUNDS
              ? translated(path.folder.isEmpty() ? path.inFolder("/") : path)
              : null;
    }
    return path;
  }

  private @Nullable Pathname translated(Pathname path) {
    for (Translation translation : hosts.getOrDefault(path.host, List.of())) {
      if (Wildcards.matches(path, translation.from)) {
        return Wildcards.translate(path, translation.from, translation.to);
      }
    }
    return null;
  }
}
