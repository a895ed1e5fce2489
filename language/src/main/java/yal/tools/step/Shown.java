package yal.tools.step;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of an expression as a tree. A bound name is settled last, since it may have to change.
 */
public final class Shown {
  static final String ELLIPSIS = "…";

  private final String open;
  private final List<Shown> parts;
  private final String close;
  private final @Nullable Binding binding;

  private Shown(String open, List<Shown> parts, String close, @Nullable Binding binding) {
    this.open = open;
    this.parts = parts;
    this.close = close;
    this.binding = binding;
  }

  public static Shown text(String text) {
    return new Shown(text, List.of(), "", null);
  }

  static Shown name(String text, Binding binding) {
    return new Shown(text, List.of(), "", binding);
  }

  public static Shown elided() {
    return text(ELLIPSIS);
  }

  /** Parts with blanks between them. */
  public static Shown group(String open, List<Shown> parts, String close) {
    return new Shown(open, parts, close, null);
  }

  public static Shown list(List<Shown> parts) {
    return group("(", parts, ")");
  }

  public static Shown list(Shown... parts) {
    return list(List.of(parts));
  }

  public static Shown list(Shown head, List<Shown> rest) {
    return list(Stream.concat(Stream.of(head), rest.stream()).toList());
  }

  public static Shown form(String head, Shown... rest) {
    return list(text(head), List.of(rest));
  }

  public static Shown prefixed(String prefix, Shown part) {
    return group(prefix, List.of(part), "");
  }

  /** The text, in which {@code marked} is marked and each binding has its suffix. */
  public Step.Line line(@Nullable Shown marked, Map<Binding, String> suffixes) {
    StringBuilder text = new StringBuilder();
    int[] mark = {0, 0};
    write(text, marked, mark, suffixes);
    return new Step.Line(text.toString(), mark[0], mark[1]);
  }

  private void write(
      StringBuilder text, @Nullable Shown marked, int[] mark, Map<Binding, String> suffixes) {
    int start = text.length();
    text.append(open).append(binding == null ? "" : suffixes.getOrDefault(binding, ""));
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).write(text.append(i == 0 ? "" : " "), marked, mark, suffixes);
    }
    text.append(close);
    if (equals(marked)) {
      mark[0] = start;
      mark[1] = text.length();
    }
  }
}
