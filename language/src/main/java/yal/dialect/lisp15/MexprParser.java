package yal.dialect.lisp15;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.dialect.lisp15.MexprScanner.Lexeme;
import yal.dialect.lisp15.MexprScanner.Sort;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.values.ErrorCode;

/**
 * Translates M-expressions into the tokens of S-expressions, by the rules of the manual's section
 * 1.6. An item ends with the first line at whose end it is complete.
 */
final class MexprParser implements DeckItem.Supply {
  private static final int MAX_NESTING = 200;
  private static final Set<String> CONSTANTS = Set.of("T", "F", "NIL");
  private static final Set<String> TAKE_A_NAME = Set.of("GO", "QUOTE", "FUNCTION", "SETQ", "CSETQ");

  /** The infix signs and their functions, from the loosest to the tightest. */
  private static final List<Map<String, String>> OPERATORS =
      List.of(
          Map.of("|", "OR"),
          Map.of("&", "AND"),
          Map.of("=", "EQUAL", "<", "LESSP", ">", "GREATERP"),
          Map.of("+", "PLUS", "-", "DIFFERENCE"),
          Map.of("*", "TIMES", "/", "QUOTIENT"));

  /** An atom, or a list if it has no token. */
  private record Tree(@Nullable Token atom, List<Tree> parts, Span span) {
    boolean startsWith(String name) {
      return !parts.isEmpty()
          && parts.getFirst().atom != null
          && parts.getFirst().atom.isName(name);
    }

    boolean isName() {
      return atom != null && atom.kind() == Kind.NAME;
    }

    void addTo(List<Token> tokens) {
      tokens.add(atom != null ? atom : new Token(Kind.OPEN, "", span));
      if (atom == null) {
        parts.forEach(part -> part.addTo(tokens));
        tokens.add(new Token(Kind.CLOSE, "", span));
      }
    }
  }

  private final Input input;
  private final MexprScanner scanner;
  private final Predicate<List<String>> isWorthWaiting;
  private @Nullable Lexeme ahead;
  private Span last;
  private int brackets;
  private int dataBrackets;
  private int nesting;

  /**
   * Creates a parser.
   *
   * @param isWorthWaiting whether to wait for a stream's next line, which may start with =, after a
   *     heading with these names
   */
  MexprParser(Input input, Predicate<List<String>> isWorthWaiting) {
    this.input = input;
    this.isWorthWaiting = isWorthWaiting;
    scanner = new MexprScanner(input);
    last = input.spanFrom(0);
  }

  @Override
  public @Nullable DeckItem next() {
    brackets = 0;
    dataBrackets = 0;
    nesting = 0;
    try {
      if (!findStart()) {
        return null;
      }
      List<Token> tokens = new ArrayList<>();
      item().addTo(tokens);
      return new DeckItem(tokens, false, null);
    } catch (ReadException mistake) {
      skipItem();
      return new DeckItem(List.of(new Token(Kind.END, "", mistake.span())), false, mistake);
    }
  }

  /** Whether the input ends between items. */
  static boolean isComplete(Input input) {
    MexprParser parser = new MexprParser(input, _ -> false);
    for (DeckItem item = parser.next(); item != null; item = parser.next()) {
      if (item.mistake() != null
          && (item.mistake().code() == ErrorCode.R4 || parser.brackets > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Outside brackets a semicolon starts a comment. */
  private boolean findStart() {
    input.setInsideForm(false);
    scanner.beginItem();
    skipBlankLines();
    input.setInsideForm(true);
    return peek().sort() != Sort.END;
  }

  private void skipBlankLines() {
    while (peek().sort() == Sort.LINE_END || peek().is(";")) {
      if (take().is(";")) {
        scanner.skipComment();
      }
    }
  }

  private void skipItem() {
    while (true) {
      try {
        if (peek().sort() == Sort.END || peek().sort() == Sort.LINE_END) {
          return;
        }
        take();
      } catch (ReadException another) {
        // One mistake is reported for an item.
      }
    }
  }

  private Tree item() {
    Tree left = operand();
    Tree item;
    if (isHeading(left) && findEquals(left)) {
      take();
      Tree body = expression();
      Span span = left.span.toEndOf(last);
      Tree definition =
          left.isName()
              ? list(span, left, body)
              : list(
                  span,
                  left.parts.getFirst(),
                  form(
                      "LAMBDA",
                      span,
                      new Tree(null, left.parts.subList(1, left.parts.size()), left.span),
                      body));
      item = form("DEFINE", left.span, form("QUOTE", span, list(span, definition)));
    } else {
      item = operations(left, 0);
    }
    if (peek().sort() != Sort.END && peek().sort() != Sort.LINE_END && !peek().is(";")) {
      throw expected("the end of the line");
    }
    return item;
  }

  /** Moves on to the = after a heading, which may start a later line, if there is one. */
  private boolean findEquals(Tree heading) {
    if (peek().is(";")) {
      take();
      scanner.skipComment();
    }
    if (peek().sort() == Sort.LINE_END) {
      List<Token> tokens = new ArrayList<>();
      heading.addTo(tokens);
      List<String> names =
          tokens.stream().filter(token -> token.kind() == Kind.NAME).map(Token::content).toList();
      if (scanner.isEqualsNext(isWorthWaiting.test(names))) {
        skipBlankLines();
      }
    }
    return peek().is("=");
  }

  private static boolean isHeading(Tree tree) {
    return tree.isName()
        || (!tree.parts.isEmpty()
            && !tree.startsWith("QUOTE")
            && tree.parts.stream().allMatch(Tree::isName));
  }

  private Tree expression() {
    Tree left = operand();
    if (left.isName() && accept(":=")) {
      Tree value = expression();
      return form("SETQ", left.span.toEndOf(last), left, value);
    }
    return operations(left, 0);
  }

  private Tree operations(Tree first, int level) {
    if (level == OPERATORS.size()) {
      return first;
    }
    Tree left = operations(first, level + 1);
    int outer = nesting;
    while (peek().sort() == Sort.SIGN && OPERATORS.get(level).containsKey(peek().text())) {
      String function = Objects.requireNonNull(OPERATORS.get(level).get(take().text()));
      nest();
      Tree right = operations(operand(), level + 1);
      left = form(function, left.span.toEndOf(last), left, right);
    }
    nesting = outer;
    return left;
  }

  private Tree operand() {
    int outer = nesting;
    nest();
    while (peek().sort() == Sort.LINE_END) {
      take();
    }
    Tree tree = primary();
    while (peek().is("[")) {
      nest();
      tree = application(tree);
    }
    nesting = outer;
    return tree;
  }

  private Tree primary() {
    Span start = peek().span();
    if (peek().is("~") || peek().is("-")) {
      String function = take().is("~") ? "NOT" : "MINUS";
      Tree operand = operand();
      return form(function, start.toEndOf(last), operand);
    }
    if (accept("[")) {
      return conditional(start);
    }
    if (peek().is("(")) {
      Tree data = datum();
      return form("QUOTE", data.span, data);
    }
    if (peek().sort() == Sort.SPELT) {
      return form("QUOTE", start, spelt(take()));
    }
    if (peek().sort() != Sort.NAME && peek().sort() != Sort.ATOM) {
      throw expected("an expression");
    }
    Lexeme word = take();
    return word.sort() == Sort.NAME ? named(word) : constant(word);
  }

  private Tree constant(Lexeme word) {
    Tree atom = atom(word.text(), word.span());
    return !atom.isName() || CONSTANTS.contains(word.text()) || peek().is("[")
        ? atom
        : form("QUOTE", word.span(), atom);
  }

  private Tree named(Lexeme word) {
    Tree name = atom(word.text(), word.span());
    if (!Set.of("LAMBDA", "LABEL", "PROG").contains(word.text()) || !accept("[")) {
      return name;
    }
    List<Tree> parts =
        new ArrayList<>(List.of(name, word.text().equals("LABEL") ? variable() : variables()));
    require(";");
    if (word.text().equals("PROG")) {
      addStatements(parts);
    } else {
      parts.add(expression());
      require("]");
    }
    return new Tree(null, parts, word.span().toEndOf(last));
  }

  /** An atom that begins a statement is its label. */
  private void addStatements(List<Tree> parts) {
    while (!accept("]")) {
      parts.add(peek().sort() == Sort.ATOM ? atom(peek().text(), take().span()) : expression());
      accept(";");
    }
  }

  private Tree variables() {
    Span start = peek().span();
    require("[");
    return new Tree(null, sequence(this::variable), start.toEndOf(last));
  }

  private Tree variable() {
    if (peek().sort() != Sort.NAME) {
      throw expected("a name in lower case");
    }
    return atom(peek().text(), take().span());
  }

  /** A function that is written as an argument is passed with FUNCTION. */
  private Tree application(Tree function) {
    take();
    List<Tree> parts = new ArrayList<>(List.of(function));
    boolean takesName = function.atom != null && TAKE_A_NAME.contains(function.atom.content());
    for (Tree argument : sequence(this::expression)) {
      if (takesName && parts.size() == 1) {
        parts.add(argument.startsWith("QUOTE") ? argument.parts.getLast() : argument);
      } else {
        boolean isFunction = argument.startsWith("LAMBDA") || argument.startsWith("LABEL");
        parts.add(isFunction ? form("FUNCTION", argument.span, argument) : argument);
      }
    }
    return new Tree(null, parts, function.span.toEndOf(last));
  }

  /** Brackets round one expression with no arrow only group it. */
  private Tree conditional(Span start) {
    List<Tree> parts = new ArrayList<>(List.of(atom("COND", start)));
    do {
      Tree test = expression();
      if (parts.size() == 1 && accept("]")) {
        return test;
      }
      require("->");
      Tree value = expression();
      parts.add(list(test.span.toEndOf(last), test, value));
    } while (accept(";") && !peek().is("]"));
    require("]");
    return new Tree(null, parts, start.toEndOf(last));
  }

  private List<Tree> sequence(Supplier<Tree> element) {
    List<Tree> elements = new ArrayList<>();
    if (!accept("]")) {
      do {
        elements.add(element.get());
      } while (accept(";"));
      require("]");
    }
    return elements;
  }

  private Tree datum() {
    int outer = nesting;
    nest();
    Span start = take().span();
    List<Tree> parts = new ArrayList<>();
    while (!accept(")")) {
      if (peek().is("(")) {
        parts.add(datum());
      } else if (accept("'")) {
        parts.add(leaf(new Token(Kind.QUOTE, "", last)));
      } else if (peek().sort() == Sort.SPELT) {
        parts.add(spelt(take()));
      } else if (peek().sort() == Sort.DATA) {
        AtomSyntax.split(peek().text(), take().span()).forEach(token -> parts.add(leaf(token)));
      } else if (!accept(",")) {
        throw expected("an atom or )");
      }
    }
    nesting = outer;
    return new Tree(null, parts, start.toEndOf(last));
  }

  private static Tree atom(String text, Span span) {
    return leaf(AtomSyntax.atom(text, span));
  }

  private static Tree spelt(Lexeme name) {
    return leaf(new Token(Kind.NAME, name.text(), name.span()));
  }

  private static Tree leaf(Token token) {
    return new Tree(token, List.of(), token.span());
  }

  private static Tree list(Span span, Tree... parts) {
    return new Tree(null, List.of(parts), span);
  }

  private static Tree form(String head, Span span, Tree... arguments) {
    return new Tree(
        null, Stream.concat(Stream.of(atom(head, span)), Stream.of(arguments)).toList(), span);
  }

  private void nest() {
    if (++nesting > MAX_NESTING) {
      throw new ReadException(
          ErrorCode.NONE, "an M-expression may be nested at most " + MAX_NESTING + " deep", last);
    }
  }

  private Lexeme peek() {
    while (ahead == null || (ahead.sort() == Sort.LINE_END && brackets > 0)) {
      ahead = null;
      ahead = scanner.next(dataBrackets > 0);
    }
    return ahead;
  }

  private Lexeme take() {
    Lexeme taken = peek();
    ahead = null;
    last = taken.span();
    int data = taken.is("(") ? 1 : taken.is(")") ? -1 : 0;
    dataBrackets += data;
    brackets += data + (taken.is("[") ? 1 : taken.is("]") ? -1 : 0);
    return taken;
  }

  private boolean accept(String sign) {
    boolean isThere = peek().is(sign);
    if (isThere) {
      take();
    }
    return isThere;
  }

  private void require(String sign) {
    if (!accept(sign)) {
      throw expected(sign);
    }
  }

  private ReadException expected(String what) {
    return peek().sort() == Sort.END
        ? new ReadException(ErrorCode.R4, "the input ended where " + what + " was expected", last)
        : new ReadException(
            ErrorCode.R1,
            what
                + " is expected here"
                + (isRoundCall()
                    ? "; the arguments of a call go in square brackets, as in f[x]"
                    : ""),
            peek().span());
  }

  private boolean isRoundCall() {
    return peek().is("(")
        && last.end() == peek().span().start()
        && Character.isLetterOrDigit(last.text().characters().charAt(last.start()));
  }
}
