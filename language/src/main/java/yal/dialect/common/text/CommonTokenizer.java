package yal.dialect.common.text;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import yal.builtins.lists.ListFunctions;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.syntax.Tokens;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** Cuts the input into tokens by Common Lisp's standard readtable. */
public final class CommonTokenizer implements Tokens {
  private static final String DELIMITERS = "()'`,;\"";
  private static final int DEEPEST_FEATURE = 100;
  private static final int DECIMAL = 10;

  private final CommonRuntime runtime;
  private final YalContext context;
  private final Input input;
  private final Scanner scanner;
  private final boolean obeysSettings;

  /** Whether the next form is only to be passed over, as *READ-SUPPRESS* asks. */
  private boolean suppresses;

  private String content = "";
  private int start;
  private int featureDepth;
  private boolean evaluates = true;

  /** Whether the last mistake was #< or its like, which no Lisp reads. */
  private boolean isUnreadable;

  /** Makes the value of the last token of the kind ATOM. */
  private LongSupplier atom = () -> Word.NIL;

  /** Of the last name: whether it had bars or backslashes, and where its last plain colon was. */
  private boolean wasEscaped;

  private int lastColon;

  private int colons;
  private QualifiedName qualified = new QualifiedName(null, false, "");
  private QualifiedName.Purpose purpose = QualifiedName.Purpose.DATA;

  public CommonTokenizer(CommonRuntime runtime, Input input) {
    this(runtime, input, true);
  }

  /** For the library's own text, to which a program's settings make no difference. */
  public static CommonTokenizer ofLibrary(CommonRuntime runtime, Input input) {
    return new CommonTokenizer(runtime, input, false);
  }

  private CommonTokenizer(CommonRuntime runtime, Input input, boolean obeysSettings) {
    this.obeysSettings = obeysSettings;
    this.runtime = runtime;
    this.input = input;
    context = runtime.context;
    scanner = new Scanner(input);
  }

  /** Whether {@code name} reads back as the same name when it is written without bars. */
  static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      if (!isUsualInName(c)
          && (endsAtom(c)
              || Scanner.isBad(c)
              || ":|\\".indexOf(c) >= 0
              || Character.toUpperCase(c) != c)) {
        return false;
      }
    }
    return !name.startsWith("#") && !isDots(name) && !Numerals.isLikeNumber(name);
  }

  /** Makes {@code #.form} read as the form itself. */
  public CommonTokenizer withoutEvaluation() {
    evaluates = false;
    purpose = QualifiedName.Purpose.CHECK;
    return this;
  }

  /** For the text of a program that is to run. */
  public CommonTokenizer ofProgram() {
    purpose = QualifiedName.Purpose.PROGRAM;
    return this;
  }

  @Override
  public long symbol(SymbolTable symbols, String name) {
    return (obeysSettings ? qualified.resolve(runtime, purpose) : symbols.intern(name)).word();
  }

  @Override
  public void beginForm() {
    input.setInsideForm(false);
    suppresses = obeysSettings && runtime.standard.readSuppress.get() != Word.NIL;
  }

  @Override
  public boolean skipsCommas() {
    return false;
  }

  @Override
  public long atom() {
    return atom.getAsLong();
  }

  @Override
  public long prefixed(String prefix, long form) {
    return switch (prefix) {
      case "'" -> context.lists.of(runtime.symbol("FUNCTION"), form);
      case "P" -> Literals.pathname(context, form);
      case "." -> evaluates ? Literals.evaluated(runtime, form) : form;
      case "(" -> LispArray.ofList(context, form);
      case "S" -> Literals.madeBy(runtime, "%READ-STRUCTURE", form);
      case "A" -> Literals.madeBy(runtime, "%READ-ARRAY", form);
      case "C" -> Literals.complex(context, form);
      default -> {
        if (prefix.endsWith("=")) {
          throw Fault.of("#" + prefix + " is standard Common Lisp, but is not supported here");
        }
        int number = numberOf(prefix.substring(0, prefix.length() - 1));
        yield prefix.endsWith("A")
            ? Literals.array(context, number, form)
            : Literals.filled(context, LispArray.ofList(context, form), number);
      }
    };
  }

  @Override
  public Token next() {
    if (suppresses) {
      suppresses = false;
      return suppressed();
    }
    Kind kind = null;
    while (kind == null) {
      kind = scan();
    }
    return new Token(kind, content, input.spanFrom(start));
  }

  /** One token for a whole form, unless the input ends or a bracket closes before it. */
  private Token suppressed() {
    Kind last = skipForm();

    if (last == Kind.END || last == Kind.CLOSE) {
      return next();
    }
    return new Token(made(() -> Word.NIL), "", input.spanFrom(start));
  }

  /** Null after a comment or a feature's test. */
  private @Nullable Kind scan() {
    start = scanner.beginToken(';');
    content = "";
    // A list after ,. may be changed, and need not be.
    if (input.peek() == ',' && input.peekAhead(1) == '.') {
      input.skip(2);
      return Kind.COMMA_AT;
    }
    Kind simple = scanner.takePunctuation();
    if (simple != null) {
      return simple;
    }
    if (input.peek() == '"') {
      content = scanner.takeEnclosed('"', "string");
      return Kind.STRING;
    }
    return input.peek() == '#' ? dispatch() : symbolOrNumber();
  }

  private Kind symbolOrNumber() {
    String name = name();
    if (!wasEscaped && name.equals(".")) {
      return Kind.DOT;
    }
    if (!wasEscaped && isDots(name)) {
      throw mistake("a name cannot be all dots");
    }
    int radix = radix();
    if (!wasEscaped && radix != DECIMAL && Numerals.isRational(name, radix)) {
      return made(() -> Numerals.rational(context.data, name, radix));
    }
    if (!wasEscaped
        && Numerals.isNumber(name)
        && (radix == DECIMAL || !Numerals.isRational(name, DECIMAL))) {
      return made(() -> Numerals.parse(context.data, name, obeysSettings));
    }
    int firstColon = lastColon - colons + 1;
    if (colons > 2 || (colons == 2 && name.charAt(firstColon) != ':')) {
      throw mistake("this name has too many colons");
    }
    qualified =
        new QualifiedName(
            colons == 0 ? null : name.substring(0, firstColon),
            colons == 1,
            name.substring(lastColon + 1));
    content = colons > 0 && firstColon == 0 ? ":" + qualified.name() : qualified.name();
    return Kind.NAME;
  }

  /** A bad value is put right, since no form that would do so could be read. */
  private int radix() {
    long base = obeysSettings ? runtime.standard.readBase.get() : Word.fixnum(DECIMAL);
    if (!IntegerParser.isRadix(base)) {
      runtime.standard.readBase.set(Word.fixnum(DECIMAL));
      throw mistake("*READ-BASE* was not from 2 to 36, and is now 10");
    }
    return (int) Word.fixnumValue(base);
  }

  private @Nullable Kind dispatch() {
    StringBuilder digits = new StringBuilder();
    for (input.skip(1); input.peekAhead(0) >= '0' && input.peekAhead(0) <= '9'; input.skip(1)) {
      digits.append((char) input.peekAhead(0));
    }
    int letter = input.peekAhead(0) == Input.END ? ' ' : Character.toUpperCase(input.peekAhead(0));
    input.skip(letter == '(' || letter == ')' || letter == '\\' || Scanner.isBlank(letter) ? 0 : 1);
    switch (letter) {
      case '|' -> skipComment();
      case '+', '-' -> {
        nested(() -> obeyFeature(letter == '+'));
      }
      case '\'', '(', 'S', 'P', 'C', 'A', '.', '=' -> {
        content =
            (letter == 'A' || letter == '=' || letter == '(' ? digits : "")
                + Character.toString(letter);
        return Kind.PREFIX;
      }
      case '\\', ':', '*', 'B', 'O', 'X', 'R' -> {
        return spelledAtom(letter, digits.toString());
      }
      case '#' ->
          throw mistake("#" + digits + "# is standard Common Lisp, but is not supported here");
      default -> {
        if (Character.isLetter(letter)) {
          name();
        }
        isUnreadable = letter == '<' || letter == ')' || Scanner.isBlank(letter);
        throw mistake("#" + digits + Character.toString(letter).strip() + " cannot be read");
      }
    }
    return null;
  }

  private Kind spelledAtom(int letter, String digits) {
    String name = name();
    if (letter == ':' && lastColon >= 0) {
      throw mistake("a name after #: cannot have a colon");
    }
    return made(
        () ->
            switch (letter) {
              case '\\' -> Literals.character(name);
              case ':' -> Keywords.uninterned(context.symbols, name).word();
              case '*' -> Literals.filled(context, Literals.bits(context, name), numberOf(digits));
              default ->
                  Numerals.rational(
                      context.data,
                      name,
                      letter == 'B'
                          ? 2
                          : letter == 'O' ? 8 : letter == 'X' ? 16 : Math.max(0, numberOf(digits)));
            });
  }

  /** That between a # and its letter, or -1 if there is none. */
  private static int numberOf(String digits) {
    if (digits.length() > 9) {
      throw Fault.of(ErrorCode.R3, "the number after this # is too large");
    }
    return digits.isEmpty() ? -1 : Integer.parseInt(digits);
  }

  private Kind made(LongSupplier maker) {
    atom = maker;
    return Kind.ATOM;
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    wasEscaped = false;
    lastColon = -1;
    colons = 0;
    for (int c = input.peekAhead(0); !endsAtom(c); c = input.peekAhead(0)) {
      if (c == '|' || c == '\\') {
        wasEscaped = true;
        name.append(c == '|' ? scanner.takeEnclosed('|', "name") : scanner.takeEscaped());
      } else {
        scanner.requireGood(name.length(), CommonTokenizer::endsAtom);
        lastColon = c == ':' ? name.length() : lastColon;
        colons += c == ':' ? 1 : 0;
        name.append(Character.toUpperCase((char) c));
        input.skip(1);
      }
    }
    return name.toString();
  }

  private void skipComment() {
    for (int depth = 1; depth > 0; ) {
      if (input.peek() == Input.END) {
        throw new ReadException(
            ErrorCode.R4, "the input ended inside this comment", input.spanFrom(start));
      }
      int change =
          input.peek() == '#' && input.peekAhead(1) == '|'
              ? 1
              : input.peek() == '|' && input.peekAhead(1) == '#' ? -1 : 0;
      depth += change;
      input.skip(change == 0 ? 1 : 2);
    }
  }

  /** Skips the next form unless the test comes out as wanted, and says whether it has. */
  private boolean obeyFeature(boolean wanted) {
    boolean skips;
    try {
      skips = isFeature(next()) != wanted;
    } catch (Fault | HeapFullException problem) {
      throw mistake("*FEATURES* cannot be searched");
    }
    if (skips) {
      skipForm();
    }
    return skips;
  }

  private boolean isFeature(Token token) {
    if (token.kind() == Kind.NAME) {
      Symbol feature =
          context.symbols.find(
              token.content().startsWith(":") ? token.content() : ":" + token.content());
      return feature != null
          && ListFunctions.findMember(context, feature.word(), runtime.variable("*FEATURES*").get())
              != Word.NIL;
    }
    String connective = token.kind() == Kind.OPEN ? next().content().replace(":", "") : "";
    if (!connective.matches("AND|OR|NOT")) {
      throw mistake("a feature is a name, or AND, OR or NOT of features");
    }
    boolean all = true;
    boolean any = false;
    int operands = 0;
    for (Token part = next(); part.kind() != Kind.CLOSE; part = next()) {
      Token operand = part;
      boolean holds = nested(() -> isFeature(operand));
      all &= holds;
      any |= holds;
      operands++;
    }
    if (connective.equals("NOT") && operands != 1) {
      throw mistake("NOT takes one feature");
    }
    return connective.equals("AND") ? all : any == connective.equals("OR");
  }

  /** Gives END or CLOSE if that has cut the form short, and else ATOM. */
  private Kind skipForm() {
    int depth = 0;
    boolean more = true;
    for (boolean isFirst = true; more; isFirst = false) {
      Kind kind = nextEvenIfBad();
      if (kind == Kind.END && !isFirst) {
        throw new ReadException(
            ErrorCode.R4, "the input ended inside a form that is skipped", input.spanFrom(start));
      }
      if (kind == Kind.END || (kind == Kind.CLOSE && depth == 0)) {
        input.skip(kind == Kind.END ? 0 : -1);
        return kind;
      }
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
      more =
          depth > 0
              || List.of(Kind.QUOTE, Kind.BACKQUOTE, Kind.COMMA, Kind.COMMA_AT, Kind.PREFIX)
                  .contains(kind);
    }
    return Kind.ATOM;
  }

  /** What is written for another Lisp need not make sense to this one. */
  private Kind nextEvenIfBad() {
    isUnreadable = false;
    try {
      return next().kind();
    } catch (ReadException e) {
      if (e.code() == ErrorCode.R4 || (isUnreadable && featureDepth == 0)) {
        throw e;
      }
      return Kind.ATOM;
    }
  }

  private boolean nested(BooleanSupplier test) {
    if (featureDepth == DEEPEST_FEATURE) {
      throw mistake("features are nested too deeply");
    }
    featureDepth++;
    try {
      return test.getAsBoolean();
    } finally {
      featureDepth--;
    }
  }

  private ReadException mistake(String problem) {
    return new ReadException(ErrorCode.R3, problem, input.spanFrom(start));
  }

  private static boolean isDots(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) != '.') {
        return false;
      }
    }
    return true;
  }

  /** Most characters need no further test. */
  private static boolean isUsualInName(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= '-' && c <= '9');
  }

  private static boolean endsAtom(int c) {
    if (isUsualInName(c) || (c >= 'a' && c <= 'z')) {
      return false;
    }
    return c == Input.END || Scanner.isBlank(c) || DELIMITERS.indexOf(c) >= 0;
  }
}
