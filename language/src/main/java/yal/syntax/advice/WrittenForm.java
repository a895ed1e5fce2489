package yal.syntax.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yal.syntax.Token;
import yal.syntax.Token.Kind;

/** A form as it stands in the source. It has no cells, so it is good whenever a report is made. */
final class WrittenForm {
  private static final int LONGEST_SHOWN = 40;

  final List<WrittenForm> parts = new ArrayList<>();
  final @Nullable WrittenForm parent;

  private final Token first;
  private int end;

  private WrittenForm(Token first, @Nullable WrittenForm parent) {
    this.first = first;
    this.parent = parent;
    end = first.span().end();
  }

  /** All the forms of a text and their parts, by the offsets at which they start. */
  static Map<Integer, WrittenForm> index(List<Token> tokens) {
    Map<Integer, WrittenForm> forms = new HashMap<>();
    WrittenForm open = null;
    for (Token token : tokens) {
      Kind kind = token.kind();
      WrittenForm finished;
      if (kind == Kind.END) {
        open = null;
        continue;
      } else if (kind == Kind.CLOSE || kind == Kind.SUPER_CLOSE) {
        finished = open;
        while (kind == Kind.SUPER_CLOSE
            && finished != null
            && finished.parent != null
            && finished.first.kind() != Kind.SUPER_OPEN) {
          finished.end = token.span().end();
          finished = finished.parent;
        }
      } else {
        finished = new WrittenForm(token, open);
        forms.putIfAbsent(token.span().start(), finished);
        if (open != null) {
          open.parts.add(finished);
        }
        if (finished.isList() || finished.isPrefixed()) {
          open = finished;
          continue;
        }
      }
      while (finished != null) {
        finished.end = token.span().end();
        open = finished.parent;
        finished = open != null && open.isPrefixed() ? open : null;
      }
    }
    return forms;
  }

  boolean isList() {
    return first.kind() == Kind.OPEN || first.kind() == Kind.SUPER_OPEN;
  }

  boolean isPrefixed() {
    return switch (first.kind()) {
      case QUOTE, BACKQUOTE, COMMA, COMMA_AT, PREFIX -> true;
      default -> false;
    };
  }

  boolean isName() {
    return first.kind() == Kind.NAME;
  }

  /** A number, a string, a character, a keyword, T or NIL. */
  boolean isLiteral() {
    return isName() ? name().matches("T|NIL|:.*") : !isList() && !isPrefixed();
  }

  /** That of a symbol, and else the empty string. */
  String name() {
    return isName() ? first.content() : "";
  }

  /** The name that a list starts with, and else the empty string. */
  String head() {
    return isList() && !parts.isEmpty() ? parts.getFirst().name() : "";
  }

  List<WrittenForm> arguments() {
    return parts.subList(Math.min(1, parts.size()), parts.size());
  }

  /** Whether no blank comes between the other form and this one. */
  boolean touches(WrittenForm before) {
    return before.end == first.span().start();
  }

  /** As it was written, or dots if that is long. */
  String text() {
    if (end - first.span().start() > LONGEST_SHOWN) {
      return isList() ? "(...)" : "...";
    }
    return first
        .span()
        .text()
        .characters()
        .subSequence(first.span().start(), end)
        .toString()
        .replaceAll("\\s+", " ");
  }

  static String texts(List<WrittenForm> forms) {
    String all =
        forms.stream().limit(LONGEST_SHOWN).map(WrittenForm::text).collect(Collectors.joining(" "));
    return all.length() > 2 * LONGEST_SHOWN ? "..." : all;
  }
}
