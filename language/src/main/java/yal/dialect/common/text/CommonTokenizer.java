package yal.dialect.common.text;

import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.syntax.Span;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.syntax.Tokens;
import yal.values.ErrorCode;
import yal.values.SymbolTable;

/**
 * Cuts the input into tokens by the current readtable. A macro that is written in Lisp is an atom,
 * and runs only when the reader asks for its value.
 */
public final class CommonTokenizer implements Tokens {

  final CommonRuntime runtime;
  final Input input;
  final Spelling spelling;
  Readtable table = Readtable.STANDARD;

  /** The last token of the kind NAME. */
  QualifiedName qualified = new QualifiedName(null, false, "");

  final boolean obeysSettings;
  private QualifiedName.Purpose purpose = QualifiedName.Purpose.DATA;
  private @Nullable SharpSigns sharpSigns;
  private @Nullable Skipping skipping;
  private @Nullable ReaderLabels labels;

  /** The macro that this is a recursive read in. */
  private @Nullable MacroCall outer;

  /** The stream that macros get. It is UNBOUND if the input has none. */
  private long stream = Word.UNBOUND;

  /** Whether the next form is only to be passed over, as *READ-SUPPRESS* asks. */
  private boolean suppresses;

  private boolean isInForm;
  private String content = "";
  private int start;

  /** How many lists are open, and how many backquotes. */
  private int depth;

  private int backquotes;

  /** Outside any list, this character ends the input. */
  private int delimiter = Input.END;

  private boolean isAtDelimiter;

  /** Makes the next token, of characters that have been taken already. */
  private @Nullable Supplier<@Nullable Kind> owed;

  /** Whether the input ends here unless the next characters make a token. */
  private boolean takesOneStep;

  /** Makes the value of the last token of the kind ATOM. */
  private LongSupplier atom = () -> Word.NIL;

  public CommonTokenizer(CommonRuntime runtime, Input input) {
    this(runtime, input, true);
  }

  private CommonTokenizer(CommonRuntime runtime, Input input, boolean obeysSettings) {
    this.obeysSettings = obeysSettings;
    this.runtime = runtime;
    this.input = input;
    spelling = new Spelling(input);
  }

  /** For the library's own text, to which a program's settings make no difference. */
  public static CommonTokenizer ofLibrary(CommonRuntime runtime, Input input) {
    return new CommonTokenizer(runtime, input, false);
  }

  /** Makes {@code #.form} read as the form itself, and a label close no cycle. */
  public CommonTokenizer withoutEvaluation() {
    purpose = QualifiedName.Purpose.CHECK;
    return this;
  }

  /** For the text of a program that is to run. */
  public CommonTokenizer ofProgram() {
    purpose = QualifiedName.Purpose.PROGRAM;
    return this;
  }

  /** For READ and its kin. The stream must be in a slot, or UNBOUND if there is only a string. */
  public CommonTokenizer ofStream(long word, boolean isString, boolean isRecursive) {
    stream = word;
    spelling.keepsReturns = isString;
    MacroCall running = CommonNotation.of(runtime).macroCall;
    if (running != null && (isRecursive || running.tokens.input.equals(input))) {
      outer = running;
      purpose = running.tokens.purpose;
      spelling.keepsReturns = running.tokens.spelling.keepsReturns;
    }
    return this;
  }

  /** Makes the input end at this character, as it does for READ-DELIMITED-LIST. */
  public void endAt(int character) {
    delimiter = character;
  }

  /** Whether it is that character that has ended the input. */
  public boolean isAtDelimiter() {
    return isAtDelimiter;
  }

  /** Starts as if {@code character}, and the digits, had been taken for a standard macro. */
  public void beginWith(int role, int character, String digits) {
    takesOneStep = true;
    owed =
        () ->
            role >= Readtable.AFTER_SHARP
                ? sharpSigns().standard(role - Readtable.AFTER_SHARP, digits)
                : standardMacro(role, character);
  }

  /** A reader of these tokens, which notes positions if they are of a program's own text. */
  public Reader reader() {
    boolean isSource =
        purpose != QualifiedName.Purpose.DATA
            && (outer == null || outer.tokens.input.equals(input));
    return new Reader(runtime.context.data, isSource ? runtime.context.sources : null, this);
  }

  @Override
  public long symbol(SymbolTable symbols, String name) {
    return (obeysSettings ? qualified.resolve(runtime, purpose) : symbols.intern(name)).word();
  }

  @Override
  public void beginForm() {
    input.setInsideForm(delimiter != Input.END);
    suppresses = obeysSettings && runtime.standard.readSuppress.get() != Word.NIL;
    isInForm = true;
    depth = 0;
  }

  @Override
  public void endForm() {
    isInForm = false;
    owed = null;
    if (labels != null) {
      labels.release();
      labels = null;
    }
  }

  @Override
  public int outerBackquotes() {
    return outer == null ? 0 : outer.backquotes;
  }

  @Override
  public boolean skipsCommas() {
    return false;
  }

  @Override
  public long atom(int openBackquotes) {
    backquotes = openBackquotes;
    return atom.getAsLong();
  }

  @Override
  public Span spanOfAtom(Span token) {
    return input.offset() == token.end() ? token : token.toEndOf(input.spanFrom(input.offset()));
  }

  @Override
  public long prefixed(String prefix, long form) {
    return sharpSigns().prefixed(prefix, form);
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
    return new Token(kind, content, span());
  }

  boolean evaluates() {
    return purpose != QualifiedName.Purpose.CHECK;
  }

  boolean isOfProgram() {
    return purpose == QualifiedName.Purpose.PROGRAM;
  }

  /** False while a form is skipped, and if the tokens are only looked at. */
  boolean buildsForms() {
    return isInForm && !(skipping != null && skipping.isActive);
  }

  Skipping skipping() {
    if (skipping == null) {
      skipping = new Skipping(this);
    }
    return skipping;
  }

  ReaderLabels labels() {
    if (outer != null) {
      return outer.tokens.labels();
    }
    if (labels == null) {
      labels = new ReaderLabels(runtime.context, evaluates());
    }
    return labels;
  }

  /** May collect. */
  long stream() {
    if (stream != Word.UNBOUND) {
      return stream;
    }
    return input.equals(runtime.context.console.input())
        ? runtime.standard.terminalInput.get()
        : InputPort.over(runtime.heap, input).word();
  }

  /** The next form, for a use within the present token. */
  long readInner() {
    CommonTokenizer inner = new CommonTokenizer(runtime, input);
    inner.outer = new MacroCall(this, 0);
    inner.stream = stream;
    inner.purpose = purpose;
    boolean wasHeld = input.holdForm(true);
    try {
      return inner.reader().read();
    } finally {
      input.holdForm(wasHeld);
    }
  }

  /** Has a token of the kind CLOSE or END come once more. */
  void putBack(Kind kind) {
    owed = () -> kind;
  }

  /** Goes back to the start of the last token. */
  void rewindTo(Token token) {
    owed = null;
    input.skip(token.span().start() - input.offset());
  }

  void obeyFeature(boolean wanted) {
    boolean wasOneStep = takesOneStep;
    takesOneStep = false;
    takesOneStep = skipping().obeyFeature(wanted) && wasOneStep;
  }

  Kind made(LongSupplier maker) {
    atom = maker;
    return Kind.ATOM;
  }

  Kind named(QualifiedName name) {
    qualified = name;
    content = "".equals(name.home()) ? ":" + name.name() : name.name();
    return Kind.NAME;
  }

  Kind prefix(String letters) {
    content = letters;
    if (letters.endsWith("(")) {
      owed = this::open;
    }
    return Kind.PREFIX;
  }

  /** In a form that is skipped it runs at once, since only it knows where its text ends. */
  @Nullable Kind macroInLisp(Readtable.Macro macro, int character, @Nullable String digits) {
    Ref function = Objects.requireNonNull(macro.function());
    if (!isInForm) {
      return made(() -> Word.NIL);
    }
    if (buildsForms()) {
      boolean isOnlyStep = takesOneStep;
      return made(
          () -> {
            long value = call(function.get(), character, digits);
            takesOneStep = isOnlyStep && value == Word.UNBOUND;
            return value;
          });
    }
    long value =
        Output.binding(
            runtime,
            runtime.standard.readSuppress,
            Word.T,
            () -> call(function.get(), character, digits));
    return value == Word.UNBOUND ? null : made(() -> Word.NIL);
  }

  Span span() {
    return input.spanFrom(Math.min(start, input.offset()));
  }

  ReadException mistake(String problem) {
    return new ReadException(ErrorCode.R3, problem, span());
  }

  private long call(long function, int character, @Nullable String digits) {
    MacroCall call = new MacroCall(this, backquotes);
    try {
      return call.run(function, character, digits);
    } catch (LispError error) {
      owed = call.hasTakenClose && depth > 0 ? this::close : null;
      throw error;
    }
  }

  private SharpSigns sharpSigns() {
    if (sharpSigns == null) {
      sharpSigns = new SharpSigns(this);
    }
    return sharpSigns;
  }

  /** One token for a whole form, unless the input ends or a bracket closes before it. */
  private Token suppressed() {
    Kind last = skipping().skipForm();
    if (last == Kind.END || last == Kind.CLOSE) {
      return next();
    }
    return new Token(made(() -> Word.NIL), "", span());
  }

  /** Null after a comment or a feature's test. */
  private @Nullable Kind scan() {
    content = "";
    if (obeysSettings) {
      table = currentTable();
    }
    if (owed != null || takesOneStep) {
      return owedToken();
    }
    int c = skipBlanks();
    start = input.offset();
    if (c == Input.END) {
      return Kind.END;
    }
    Readtable.Macro macro = table.macro(c);
    boolean closes = depth > 0 ? c == ')' : c == delimiter;
    if (macro == null && !closes) {
      return Constituents.take(this);
    }
    input.skip(Character.charCount(c));
    if (macro == null || closes) {
      isAtDelimiter = depth == 0;
      return isAtDelimiter ? Kind.END : close();
    }
    return macro.function() == null ? standardMacro(macro.role(), c) : macroInLisp(macro, c, null);
  }

  private @Nullable Kind owedToken() {
    Supplier<@Nullable Kind> maker = owed;
    owed = null;
    start = Math.max(0, input.offset() - 1);
    Kind kind = maker == null ? Kind.END : maker.get();
    takesOneStep &= kind == null;
    return kind;
  }

  /** A bad value is put right, since no form that would do so could be read. */
  private Readtable currentTable() {
    Readtable current = Readtable.current(runtime.heap, runtime.standard);
    if (current == null) {
      runtime.standard.readtable.set(Readtable.create(runtime.heap).word());
      throw mistake("*READTABLE* was no readtable, and is now a standard one");
    }
    return current;
  }

  /** Comments too, which begin no form. Gives the character that follows. */
  private int skipBlanks() {
    boolean inComment = input.isAtInterpreterLine() && table.dispatch('#', '!') == null;
    int c = spelling.whole(input.peek());
    for (; c != Input.END; c = spelling.whole(input.peek())) {
      if (inComment) {
        inComment = !Input.isLineEnd(c);
      } else {
        Readtable.Entry entry = table.entry(c);
        inComment = entry.macro() != null && entry.macro().role() == ';';
        if ((!inComment && entry.type() != Readtable.Type.BLANK) || c == delimiter) {
          break;
        }
      }
      input.skip(Character.charCount(c));
    }
    input.setInsideForm(true);
    return c;
  }

  /** The character has been taken. */
  private @Nullable Kind standardMacro(int role, int c) {
    return switch (role) {
      case '(' -> open();
      case ')' -> strayClose(c);
      case '\'' -> Kind.QUOTE;
      case '`' -> Kind.BACKQUOTE;
      case ',' -> {
        // A list after ,. may be changed, and need not be.
        boolean splices = input.peekAhead(0) == '@' || input.peekAhead(0) == '.';
        input.skip(splices ? 1 : 0);
        yield splices ? Kind.COMMA_AT : Kind.COMMA;
      }
      case '"' -> {
        content = spelling.enclosed(table, c, start);
        yield Kind.STRING;
      }
      case ';' -> {
        input.takeRestOfLine();
        input.skip(input.peekAhead(0) == Input.END ? 0 : 1);
        yield null;
      }
      default -> sharpSigns().dispatch(c);
    };
  }

  private Kind open() {
    depth++;
    return Kind.OPEN;
  }

  private Kind close() {
    depth--;
    return Kind.CLOSE;
  }

  private Kind strayClose(int c) {
    if (c != ')') {
      throw new ReadException(
          ErrorCode.R1, "this " + Character.toString(c) + " closes nothing", span());
    }
    if (outer != null && outer.tokens.input.equals(input)) {
      outer.hasTakenClose = true;
    }
    return Kind.CLOSE;
  }
}
