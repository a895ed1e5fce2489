package yal.dialect.hyper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.values.ErrorCode;

/** The reference language of section 10, with a method for each rule. */
final class Parser {
  static final String SUMMARY =
      """
      f[a, b]          apply f to a and b as they stand
      f(a, 'b)         apply f to the value of a, and to b
      "x               x itself
      cond[p : x; ...] the value of x for the first p whose value is an atom
      eq[a, b]         1 if they are the same, else 0
      Lambda([X, [Y . Z]]; form)   Label(F; form)   #name[X, Y] = form;
      Step(form)       Draw(form)   Draw(form; file.svg)   % a comment
      """;
  private static final int DEEPEST = 100_000;
  private static final int DEEPEST_LAMBDA = 200;
  private static final int LONGEST_PATH = 1000;

  private final Lexer lexer;
  private final boolean isTyped;

  /** For each Lambda or Label around the present place, the paths of its metaliterals. */
  private final List<Map<String, String>> scopes = new ArrayList<>();

  private int nesting;

  /** If the input {@code isTyped}, an item that is complete at the end of an entry ends there. */
  Parser(Input input, boolean isTyped) {
    lexer = new Lexer(input);
    this.isTyped = isTyped;
  }

  /** Null at the end. After a mistake, the rest of the item has been skipped. */
  @Nullable HyperItem next() {
    scopes.clear();
    nesting = 0;
    try {
      do {
        lexer.beginItem();
      } while (lexer.takes(","));
      return lexer.peek().equals(Lexer.END) ? null : item();
    } catch (ReadException | StackOverflowError mistake) {
      skipItem();
      throw mistake;
    }
  }

  private HyperItem item() {
    Span start = lexer.span();
    if (lexer.takes("#")) {
      Tree name = unit();
      if (!lexer.peek().equals("[")) {
        throw expected("the [ of the parameters");
      }
      Tree function = abstraction("lambda", true, "=");
      return new HyperItem.Definition(name, function, start.toEndOf(lexer.lastTaken()));
    }
    if (lexer.takes("Help")) {
      return new HyperItem.Help(start);
    }
    if (lexer.takes("Step")) {
      require("(");
      Tree tree = form();
      require(")");
      return new HyperItem.Stepping(tree, start.toEndOf(lexer.lastTaken()));
    }
    if (lexer.takes("Draw")) {
      require("(");
      Tree tree = form();
      String path = lexer.takes(",") ? lexer.takeText() : "";
      if (!path.isEmpty() && !path.toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw new ReadException(
            ErrorCode.R3, "the name of a drawing must end in .svg", lexer.lastTaken());
      }
      require(")");
      return new HyperItem.Drawing(tree, path, start.toEndOf(lexer.lastTaken()));
    }
    return new HyperItem.Form(form(), start.toEndOf(lexer.lastTaken()));
  }

  private Tree form() {
    Tree term = term();
    return goesOn() && lexer.takes(":") ? Tree.list(false, term, term()) : term;
  }

  private Tree term() {
    Tree term = unit();
    int outer = nesting;
    while (goesOn() && (lexer.peek().equals("(") || lexer.peek().equals("["))) {
      descend();
      term = new Tree.Chain(List.of(new Tree.Link(lexer.peek().equals("["), term)), list());
    }
    nesting = outer;
    return term;
  }

  private Tree unit() {
    descend();
    String token = lexer.peek();
    Tree unit =
        switch (token) {
          case "(", "[" -> list();
          case "\"" -> {
            lexer.take();
            yield Tree.list(true, new Tree.Natural(1), unit());
          }
          case "Lambda", "Label" -> {
            lexer.take();
            require("(");
            Tree function = abstraction(token.toLowerCase(Locale.ROOT), false, ",");
            require(")");
            yield function;
          }
          default -> word(token);
        };
    nesting--;
    return unit;
  }

  private Tree word(String token) {
    Tree word;
    if (HyperLiterals.isName(token)) {
      word = new Tree.Literal(token, lexer.span());
    } else if (isMetaliteral(token)) {
      word = hole(token);
    } else if (!token.isEmpty() && token.chars().allMatch(Character::isDigit)) {
      word = natural(token);
    } else {
      throw expected("a form");
    }
    lexer.take();
    return word;
  }

  private Tree natural(String digits) {
    if (Double.parseDouble(digits) > Sexps.LARGEST_NATURAL
        || Long.parseLong(digits) > Sexps.LARGEST_NATURAL) {
      throw new ReadException(
          ErrorCode.R3, "a number may be at most " + Sexps.LARGEST_NATURAL, lexer.span());
    }
    return new Tree.Natural(Long.parseLong(digits));
  }

  private Tree hole(String name) {
    for (int level = scopes.size() - 1; level >= 0; level--) {
      String path = scopes.get(level).get(name);
      if (path != null) {
        return new Tree.Hole(level, path);
      }
    }
    throw new ReadException(
        ErrorCode.R3, "the metaliteral " + name + " is not bound here", lexer.span());
  }

  private Tree list() {
    boolean isSquare = lexer.take().equals("[");
    Span opening = lexer.lastTaken();
    String closing = isSquare ? "]" : ")";
    List<Tree.Link> links = new ArrayList<>();
    if (!lexer.peek().equals(closing)
        && !lexer.peek().equals(".")
        && !lexer.peek().equals(Lexer.END)) {
      do {
        links.add(new Tree.Link(isSquare != lexer.takes("'"), form()));
      } while (lexer.takes(","));
    }
    Tree tail = lexer.takes(".") ? form() : Tree.Natural.ZERO;
    if (lexer.peek().equals(Lexer.END)) {
      throw new ReadException(
          ErrorCode.R4, "the input ended: this bracket is never closed", opening);
    }
    require(closing);
    return new Tree.Chain(links, tail);
  }

  private Tree abstraction(String kind, boolean takesListOnly, String separator) {
    if (scopes.size() == DEEPEST_LAMBDA) {
      throw tooDeep("Lambdas", DEEPEST_LAMBDA);
    }
    Map<String, String> paths = new HashMap<>();
    do {
      metaunit("", paths);
    } while (!takesListOnly && lexer.takes("="));
    require(separator);
    scopes.add(paths);
    Tree body = form();
    scopes.removeLast();
    return Tree.abstraction(kind, scopes.size(), body);
  }

  private void metaterm(String path, Map<String, String> paths) {
    if (path.length() > LONGEST_PATH) {
      throw tooDeep("parameters", LONGEST_PATH);
    }
    do {
      metaunit(path, paths);
    } while (lexer.takes("="));
  }

  private void metaunit(String path, Map<String, String> paths) {
    if (lexer.takes("[")) {
      String rest = path;
      for (boolean more = !lexer.peek().equals("]") && !lexer.peek().equals(".");
          more;
          more = lexer.takes(",")) {
        metaterm(rest + "a", paths);
        rest += "d";
      }
      if (lexer.takes(".")) {
        metaterm(rest, paths);
      }
      require("]");
    } else if (!lexer.takes("0")) {
      if (!isMetaliteral(lexer.peek())) {
        throw expected("a metaliteral such as X, a [ or 0");
      }
      if (paths.putIfAbsent(lexer.peek(), path) != null) {
        throw new ReadException(
            ErrorCode.R3, "the metaliteral " + lexer.peek() + " is bound twice", lexer.span());
      }
      lexer.take();
    }
  }

  private static boolean isMetaliteral(String token) {
    return !token.isEmpty()
        && Character.isUpperCase(token.charAt(0))
        && !token.equals("Lambda")
        && !token.equals("Label");
  }

  private boolean goesOn() {
    return lexer.depth > 0 || !isTyped || !lexer.isAtEndOfEntry();
  }

  private void descend() {
    if (++nesting > DEEPEST) {
      throw tooDeep("forms", DEEPEST);
    }
  }

  private void require(String token) {
    if (!lexer.takes(token)) {
      throw expected(token.equals(")") || token.equals("]") ? "a comma or " + token : token);
    }
  }

  private ReadException tooDeep(String what, int limit) {
    return new ReadException(
        ErrorCode.R3, what + " are nested too deeply: the limit is " + limit, lexer.span());
  }

  private ReadException expected(String what) {
    return lexer.peek().equals(Lexer.END)
        ? new ReadException(
            ErrorCode.R4, "the input ended where " + what + " should follow", lexer.lastTaken())
        : new ReadException(ErrorCode.R1, what + " should stand here", lexer.span());
  }

  private void skipItem() {
    boolean more = true;
    while (more && !(isTyped && lexer.isAtEndOfEntry())) {
      try {
        String token = lexer.take();
        more = !token.equals(Lexer.END) && (isTyped || lexer.depth > 0 || !token.equals(","));
      } catch (ReadException another) {
        // One mistake is reported for an item.
      }
    }
  }
}
