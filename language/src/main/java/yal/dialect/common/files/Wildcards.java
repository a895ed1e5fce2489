package yal.dialect.common.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Pathname;
import yal.values.Fault;

/** Matches pathnames against wild ones, and fills in a wild one with what has matched. */
final class Wildcards {
  /** What one wild step of a folder has matched: whole steps, and the text for each * or ?. */
  private record Match(List<String> steps, List<String> pieces) {}

  private Wildcards() {}

  static boolean isWild(@Nullable String part) {
    return part != null && (part.indexOf('*') >= 0 || part.indexOf('?') >= 0);
  }

  /** A part that the pattern lacks matches anything. */
  static boolean matches(Pathname path, Pathname pattern) {
    return (pattern.host == null || pattern.host.equals(path.host))
        && folderMatches(path, pattern) != null
        && matches(path.name, pattern.name)
        && matches(path.type, pattern.type)
        && (matches(path.version, pattern.version)
            || (path.version == null && Pathname.NEWEST.equals(pattern.version)));
  }

  static boolean matches(@Nullable String part, @Nullable String pattern) {
    return pieces(part, pattern) != null;
  }

  /** TRANSLATE-PATHNAME. */
  static Pathname translate(Pathname path, Pathname from, Pathname to) {
    if (!matches(path, from)) {
      throw Fault.of(path + " does not match " + from).signals("SIMPLE-ERROR");
    }
    boolean lowers = path.host != null && to.host == null;
    Pathname source = lowers ? path.inLowerCase() : path;
    Pathname pattern = lowers ? from.inLowerCase() : from;
    return new Pathname(
        to.host,
        filledFolder(source, Objects.requireNonNull(folderMatches(source, pattern)), to),
        filled(source.name, pattern.name, to.name),
        filled(source.type, pattern.type, to.type),
        filled(source.version, pattern.version, to.version));
  }

  /** The text for each * and ? of the pattern, or null if it does not match. */
  private static @Nullable List<String> pieces(@Nullable String part, @Nullable String pattern) {
    if (pattern == null || pattern.equals(Pathname.WILD)) {
      return List.of(part == null ? "" : part);
    }
    if (part == null || !isWild(pattern)) {
      boolean isSame = pattern.equals(part == null ? Pathname.UNSPECIFIC : part);
      return isSame ? List.of() : null;
    }
    return glob(part.codePoints().toArray(), pattern.codePoints().toArray());
  }

  /** Each star takes as little as it can, and only the latest ever has to take more. */
  private static @Nullable List<String> glob(int[] text, int[] pattern) {
    int[] starts = new int[pattern.length + 1];
    int star = -1;
    int at = 0;
    for (int next = 0; next < pattern.length || at < text.length; ) {
      if (next < pattern.length && pattern[next] == '*') {
        star = next;
      } else if (next < pattern.length
          && at < text.length
          && (pattern[next] == '?' || pattern[next] == text[at])) {
        at++;
      } else if (star >= 0 && starts[star + 1] < text.length) {
        next = star;
        at = starts[star + 1] + 1;
      } else {
        return null;
      }
      starts[++next] = at;
    }
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < pattern.length; i++) {
      if (pattern[i] == '*' || pattern[i] == '?') {
        pieces.add(new String(text, starts[i], starts[i + 1] - starts[i]));
      }
    }
    return pieces;
  }

  private static @Nullable List<Match> folderMatches(Pathname path, Pathname pattern) {
    if (pattern.folder.isEmpty()) {
      return new ArrayList<>(List.of(new Match(path.steps(), List.of())));
    }
    return path.isAbsolute() == pattern.isAbsolute()
        ? stepMatches(path.steps(), pattern.steps())
        : null;
  }

  private static @Nullable List<Match> stepMatches(List<String> steps, List<String> patterns) {
    if (patterns.isEmpty()) {
      return steps.isEmpty() ? new ArrayList<>() : null;
    }
    String pattern = patterns.getFirst();
    boolean isDeep = pattern.equals(Pathname.WILD_INFERIORS);
    int most = isDeep ? steps.size() : Math.min(1, steps.size());
    for (int count = isDeep ? 0 : 1; count <= most; count++) {
      List<String> pieces =
          isDeep
              ? List.of()
              : steps.getFirst().equals(Pathname.WILD_INFERIORS)
                  ? null
                  : pieces(steps.getFirst(), pattern);
      List<Match> rest =
          pieces == null
              ? null
              : stepMatches(
                  steps.subList(count, steps.size()), patterns.subList(1, patterns.size()));
      if (pieces != null && rest != null) {
        if (isWild(pattern)) {
          rest.addFirst(new Match(steps.subList(0, count), pieces));
        }
        return rest;
      }
    }
    return null;
  }

  private static String filledFolder(Pathname source, List<Match> matches, Pathname to) {
    if (to.folder.isEmpty()) {
      return source.folder;
    }
    List<String> steps = new ArrayList<>();
    for (String step : to.steps()) {
      if (!isWild(step)) {
        steps.add(step);
      } else if (matches.isEmpty()) {
        if (!step.equals(Pathname.WILD_INFERIORS)) {
          throw tooWild(step);
        }
      } else if (step.equals(Pathname.WILD) || step.equals(Pathname.WILD_INFERIORS)) {
        steps.addAll(matches.removeFirst().steps);
      } else {
        steps.add(withPieces(step, matches.removeFirst().pieces));
      }
    }
    return Pathname.folderOf(to.isAbsolute(), steps);
  }

  private static @Nullable String filled(
      @Nullable String part, @Nullable String from, @Nullable String to) {
    if (to == null || to.equals(Pathname.WILD)) {
      return part;
    }
    return withPieces(to, Objects.requireNonNull(pieces(part, isWild(from) ? from : null)));
  }

  private static String withPieces(String pattern, List<String> pieces) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char character = pattern.charAt(i);
      if (character != '*' && character != '?') {
        text.append(character);
      } else if (next < pieces.size()) {
        text.append(pieces.get(next++));
      } else {
        throw tooWild(pattern);
      }
    }
    return text.toString();
  }

  private static Fault tooWild(String pattern) {
    return Fault.of("nothing is left to put in the place of " + pattern).signals("SIMPLE-ERROR");
  }
}
