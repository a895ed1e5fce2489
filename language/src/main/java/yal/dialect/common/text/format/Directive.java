package yal.dialect.common.text.format;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.text.LogicalBlocks;
import yal.values.Fault;

/**
 * A part of a control string of FORMAT.
 *
 * @param letter in upper case, or {@link #TEXT}
 * @param text the characters themselves, or the name in {@code ~/name/}
 * @param clauses what is between a bracket and its partner
 * @param separators the {@code ~;} between those, and then the partner
 */
record Directive(
    char letter,
    String text,
    Parameters parameters,
    boolean colon,
    boolean at,
    List<List<Directive>> clauses,
    List<Directive> separators) {
  static final char TEXT = 0;
  private static final String OPENERS = "[{(<";
  private static final String CLOSERS = "]})>";
  private static final int DEEPEST = 100;

  static List<Directive> parse(String control) {
    Parser parser = new Parser(control);
    List<Directive> end = new ArrayList<>();
    List<Directive> directives = parser.clause(end, 0);
    if (!end.isEmpty()) {
      throw mistake("~" + end.getFirst().letter + " belongs to no bracket");
    }
    if (parser.hasOverflowClause && parser.prettyDirectives > 0) {
      throw mistake("~<...~:;...~> cannot be used together with the pretty printer's directives");
    }
    return directives;
  }

  boolean isLogicalBlock() {
    return letter == '<' && separators.getLast().colon;
  }

  /** Of a logical block. */
  List<Directive> body() {
    return clauses.get(clauses.size() == 1 ? 0 : 1);
  }

  /** Of a logical block. */
  LogicalBlocks.Brackets brackets() {
    return new LogicalBlocks.Brackets(
        clauses.size() > 1 ? textOf(clauses.getFirst()) : colon ? "(" : "",
        clauses.size() > 1 && separators.getFirst().at,
        clauses.size() > 2 ? textOf(clauses.getLast()) : colon ? ")" : "");
  }

  private static String textOf(List<Directive> clause) {
    if (clause.stream().anyMatch(each -> each.letter != TEXT)) {
      throw mistake("the prefix and the suffix of a logical block cannot have directives");
    }
    return clause.isEmpty() ? "" : clause.getFirst().text;
  }

  private static Directive plain(char letter, String text, boolean colon) {
    return new Directive(letter, text, Parameters.NONE, colon, false, List.of(), List.of());
  }

  /** Puts a {@code ~:_} after each run of blanks, as {@code ~:@>} asks. */
  private static void allowBreaksIn(List<Directive> clause) {
    List<Directive> written = List.copyOf(clause);
    clause.clear();
    for (Directive each : written) {
      if (each.letter != TEXT) {
        clause.add(each);
        if (each.letter != '<') {
          each.clauses.forEach(Directive::allowBreaksIn);
        }
        continue;
      }
      for (String words : each.text.split("(?<= )(?! )", 0)) {
        clause.add(plain(TEXT, words, false));
        if (words.endsWith(" ")) {
          clause.add(plain('_', "", true));
        }
      }
    }
  }

  static Fault mistake(String problem) {
    return Fault.of("FORMAT: " + problem);
  }

  /** Refuses parameters and clauses that the directive would have no use for. */
  private void requireWellFormed() {
    int most =
        switch (letter) {
          case 'E', 'G' -> 7;
          case 'F', 'R' -> 5;
          case 'A', 'S', 'D', 'B', 'O', 'X', '$' -> 4;
          case '<' -> isLogicalBlock() ? 0 : 4;
          case '^' -> 3;
          case 'T' -> 2;
          case '%', '&', '|', '~', '*', '{', 'I' -> 1;
          case '[' -> colon || at ? 0 : 1;
          case '/' -> Integer.MAX_VALUE;
          default -> 0;
        };
    for (int i = most; i < parameters.size(); i++) {
      if (parameters.has(i)) {
        throw mistake("~" + letter + " has too many parameters");
      }
    }
    int wanted =
        letter == '{' || letter == '(' || (letter == '[' && at)
            ? 1
            : letter == '[' && colon ? 2 : clauses.size();
    if (clauses.size() != wanted) {
      throw mistake(
          "this ~" + letter + " must have " + (wanted == 1 ? "one clause" : "two clauses"));
    }
    if (isLogicalBlock() && clauses.size() > 3) {
      throw mistake("a logical block has at most a prefix, a body and a suffix");
    }
  }

  private static final class Parser {
    private final String control;
    private int index;
    private int prettyDirectives;
    private boolean hasOverflowClause;

    Parser(String control) {
      this.control = control;
    }

    /** Reads up to a separator or closing bracket, which goes to {@code ends}. */
    List<Directive> clause(List<Directive> ends, int depth) {
      List<Directive> directives = new ArrayList<>();
      while (index < control.length()) {
        Directive next = control.charAt(index) == '~' ? directive() : text();
        if (next.letter == ';' || CLOSERS.indexOf(next.letter) >= 0) {
          ends.add(next);
          break;
        }
        int prettyBefore = prettyDirectives;
        if (OPENERS.indexOf(next.letter) >= 0) {
          fill(next, depth + 1);
        }
        next.requireWellFormed();
        notePrettiness(next, prettyDirectives > prettyBefore);
        directives.add(next);
      }
      return directives;
    }

    private void notePrettiness(Directive directive, boolean hasPrettyParts) {
      if (directive.isLogicalBlock() && directive.separators.getLast().at) {
        allowBreaksIn(directive.body());
      }
      char letter = directive.letter;
      if (directive.isLogicalBlock()
          || letter == '_'
          || letter == 'I'
          || (letter == 'T' && directive.colon)) {
        prettyDirectives++;
      } else if (letter == '<' && hasPrettyParts) {
        throw mistake("the pretty printer's directives cannot be used inside ~<...~>");
      } else if (letter == '<') {
        hasOverflowClause |= directive.separators.getFirst().colon;
      }
    }

    private void fill(Directive opener, int depth) {
      char closer = CLOSERS.charAt(OPENERS.indexOf(opener.letter));
      do {
        if (depth > DEEPEST) {
          throw mistake("brackets are nested too deeply");
        }
        opener.clauses.add(clause(opener.separators, depth));
        if (opener.separators.size() < opener.clauses.size()
            || (";" + closer).indexOf(opener.separators.getLast().letter) < 0) {
          throw mistake("~" + opener.letter + " has no ~" + closer);
        }
      } while (opener.separators.getLast().letter != closer);
    }

    private Directive text() {
      int start = index;
      index = control.indexOf('~', start) < 0 ? control.length() : control.indexOf('~', start);
      return plain(TEXT, control.substring(start, index), false);
    }

    private Directive directive() {
      List<String> parameters = new ArrayList<>();
      do {
        index++;
        parameters.add(parameter());
      } while (peek() == ',');
      int modifiers = index;
      while (peek() == ':' || peek() == '@') {
        index++;
      }
      String written = control.substring(modifiers, index);
      char letter = Character.toUpperCase(peek());
      int blanks = ++index;
      while (letter == '\n'
          && index < control.length()
          && " \t".indexOf(control.charAt(index)) >= 0) {
        index++;
      }
      if (letter == '/') {
        index = control.indexOf('/', index) + 1;
        if (index == 0) {
          throw mistake("the name after ~/ must end in /");
        }
      }
      return new Directive(
          letter,
          control.substring(blanks, letter == '/' ? index - 1 : index),
          Parameters.parse(parameters, letter),
          written.contains(":"),
          written.contains("@"),
          new ArrayList<>(),
          new ArrayList<>());
    }

    private String parameter() {
      int start = index;
      if (peek() == '\'') {
        index++;
        peek();
        index += Character.charCount(control.codePointAt(index));
      } else if ("vV#".indexOf(peek()) >= 0) {
        index++;
      } else {
        index += peek() == '-' || peek() == '+' ? 1 : 0;
        while (peek() >= '0' && peek() <= '9') {
          index++;
        }
      }
      return control.substring(start, index);
    }

    private char peek() {
      if (index >= control.length()) {
        throw mistake("the control string ends inside a directive");
      }
      return control.charAt(index);
    }
  }
}
