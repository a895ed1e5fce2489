package yal.syntax;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.syntax.Token.Kind;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispData;
import yal.values.LispString;

/**
 * Reads forms into cells, keeping the unfinished lists on a stack of its own.
 *
 * <p>After a mistake it stops building but reads on to the end of the form, so that the rest of a
 * bad form is never taken for new ones.
 */
public final class Reader {
  /** What {@link #read} returns at the end of the input. */
  public static final long END = Word.UNBOUND;

  /** A form with more parts than this is data, and positions in it would only take memory. */
  private static final int MAX_POSITIONS_PER_FORM = 200_000;

  private enum Stage {
    EMPTY,
    ELEMENTS,
    AFTER_DOT,
    AFTER_TAIL
  }

  /** A list that is still open, or a prefix such as ' that waits for its form. */
  private static final class Unfinished {
    final Kind kind;
    final String content;
    final Span opening;
    int builder;
    Stage stage = Stage.EMPTY;

    Unfinished(Token token) {
      kind = token.kind();
      content = token.content();
      opening = token.span();
    }

    boolean isList() {
      return kind == Kind.OPEN || kind == Kind.SUPER_OPEN;
    }
  }

  private final LispData data;
  private final @Nullable SourceMap positions;
  private final Tokens tokens;
  private final ArrayDeque<Unfinished> unfinished = new ArrayDeque<>();

  @SuppressWarnings("NullAway.Init") // Each step starts by setting it.
  private Token token;

  private int backquotes;
  private int positionsLeft;
  private boolean hasEnded;
  private boolean endedInsideForm;
  private long form;
  private @Nullable Span formSpan;
  private @Nullable ReadException mistake;

  /** An error in a reader macro, which waits like a mistake for the end of the form. */
  private @Nullable AbstractTruffleException failure;

  /** Without {@code positions} it does not note where forms were written. */
  public Reader(LispData data, @Nullable SourceMap positions, Tokens tokens) {
    this.data = data;
    this.positions = positions;
    this.tokens = tokens;
  }

  /** The next form, or {@link #END}. May collect. */
  public long read() {
    int top = data.stack.top();
    tokens.beginForm();
    unfinished.clear();
    backquotes = tokens.outerBackquotes();
    positionsLeft = MAX_POSITIONS_PER_FORM;
    formSpan = null;
    mistake = null;
    failure = null;
    try {
      while (formSpan == null) {
        step();
      }
    } finally {
      tokens.endForm();
    }
    data.stack.setTop(top);
    if (failure != null) {
      throw failure;
    }
    if (mistake != null) {
      throw mistake;
    }
    return form;
  }

  /** Whether the tokens end between forms. Builds nothing, and so evaluates nothing. */
  public static boolean isComplete(LispData data, Tokens tokens) {
    Reader reader = new Reader(data, null, tokens);
    // After a mistake a reader only follows the brackets.
    reader.mistake = new ReadException(ErrorCode.NONE, "", new Input("", "").spanFrom(0));
    while (!reader.hasEnded) {
      reader.formSpan = null;
      reader.step();
    }
    return !reader.endedInsideForm;
  }

  /** Where the form just read was written. */
  public Span span() {
    return Objects.requireNonNull(formSpan);
  }

  private void step() {
    Kind kind;
    try {
      token = tokens.next();
      kind = token.kind();
    } catch (ReadException e) {
      endedInsideForm |= e.code() == ErrorCode.R4;
      mistake = mistake == null ? e : mistake;
      deliver(Word.NIL, e.span());
      return;
    }
    switch (kind) {
      case OPEN, SUPER_OPEN, QUOTE, BACKQUOTE, COMMA, COMMA_AT, PREFIX -> open(kind);
      case CLOSE, SUPER_CLOSE -> close(kind);
      case DOT -> dot();
      case STRING, INTEGER, FLOAT, NAME -> deliver(atom(kind), token.span());
      case ATOM -> {
        long value = atom(kind);
        if (value != Word.UNBOUND) {
          deliver(value, tokens.spanOfAtom(token.span()));
        }
      }
      case END -> end();
    }
  }

  private void open(Kind kind) {
    if (kind == Kind.COMMA && backquotes == 0 && tokens.skipsCommas()) {
      return;
    }
    if (backquoteChange(kind) < 0 && backquotes == 0) {
      String comma = kind == Kind.COMMA ? "a comma" : ",@";
      note(ErrorCode.R3, comma + " is only allowed inside a backquote", token.span());
    }
    Unfinished opened = new Unfinished(token);
    if (opened.isList() && mistake == null) {
      opened.builder = data.lists.begin();
    }
    backquotes += backquoteChange(kind);
    unfinished.push(opened);
  }

  private void close(Kind kind) {
    boolean more = true;
    while (more && formSpan == null) {
      Unfinished innermost = unfinished.peek();
      if (innermost == null) {
        String bracket = kind == Kind.CLOSE ? ")" : "]";
        note(ErrorCode.R1, "this " + bracket + " closes nothing", token.span());
        formSpan = token.span();
      } else if (!innermost.isList()) {
        note(ErrorCode.R1, "a form is missing before this bracket", token.span());
        deliver(Word.NIL, token.span());
      } else {
        more = kind == Kind.SUPER_CLOSE && innermost.kind != Kind.SUPER_OPEN;
        closeList(unfinished.pop());
      }
    }
  }

  private void closeList(Unfinished list) {
    if (list.stage == Stage.AFTER_DOT) {
      note(ErrorCode.R2, "a form must follow the dot", token.span());
    }
    Span span = list.opening.toEndOf(token.span());
    deliver(mistake == null ? placed(data.lists.finish(list.builder), span) : Word.NIL, span);
  }

  private void dot() {
    Unfinished innermost = unfinished.peek();
    if (innermost == null) {
      note(ErrorCode.R1, "a dot outside a list", token.span());
      formSpan = token.span();
    } else if (innermost.isList() && innermost.stage == Stage.ELEMENTS) {
      innermost.stage = Stage.AFTER_DOT;
    } else {
      note(ErrorCode.R2, "a dot must stand between the last two parts of a list", token.span());
    }
  }

  private void end() {
    Unfinished culprit = unfinished.peekLast();
    for (Unfinished candidate : unfinished) {
      if (candidate.isList()) {
        culprit = candidate;
        break;
      }
    }
    if (culprit != null) {
      String problem =
          culprit.isList() ? "this bracket is never closed" : "a form must follow this";
      note(ErrorCode.R4, "the input ended: " + problem, culprit.opening);
    }
    hasEnded = true;
    endedInsideForm |= culprit != null;
    form = END;
    formSpan = token.span();
  }

  private long atom(Kind kind) {
    if (mistake != null) {
      return Word.NIL;
    }
    String text = token.content();
    if (text.length() > Scanner.LONGEST_TOKEN) {
      mistake = Scanner.tooLong(token.span());
      return Word.NIL;
    }
    try {
      return switch (kind) {
        case STRING -> LispString.create(data.heap, text);
        case INTEGER -> data.numbers.integer(NumberSyntax.parseInteger(text));
        case FLOAT -> data.numbers.floating(Double.parseDouble(text));
        case ATOM -> tokens.atom(backquotes);
        default -> tokens.symbol(data.symbols, text);
      };
    } catch (Fault e) {
      note(
          e.code(),
          e.code() == ErrorCode.G1 ? "this number is too large" : messageOf(e),
          token.span());
    } catch (HeapFullException e) {
      noteFullHeap(e);
    } catch (AbstractTruffleException e) {
      failure = e;
      note(ErrorCode.NONE, "", token.span());
    }
    return Word.NIL;
  }

  /** Hands a finished form to the prefixes and the list that wait for it. */
  private void deliver(long finished, Span finishedSpan) {
    long value = finished;
    Span span = finishedSpan;
    Unfinished waiting = unfinished.peek();
    for (; waiting != null && !waiting.isList(); waiting = unfinished.peek()) {
      unfinished.pop();
      backquotes -= backquoteChange(waiting.kind);
      span = waiting.opening.toEndOf(span);
      value = prefixed(waiting, value, span);
    }
    if (waiting == null) {
      form = value;
      formSpan = span;
    } else {
      append(waiting, value, span);
    }
  }

  private long prefixed(Unfinished prefix, long value, Span span) {
    String name =
        switch (prefix.kind) {
          case QUOTE -> "QUOTE";
          case BACKQUOTE -> "QUASIQUOTE";
          case COMMA -> "UNQUOTE";
          default -> "UNQUOTE-SPLICING";
        };
    try {
      if (mistake == null && prefix.kind == Kind.PREFIX) {
        return placed(tokens.prefixed(prefix.content, value), span);
      }
      if (mistake == null) {
        int held = data.stack.hold(value);
        long operator = data.symbols.intern(name).word();
        return placed(data.lists.of(operator, data.stack.release(held)), span);
      }
    } catch (Fault e) {
      note(ErrorCode.R3, messageOf(e), span);
    } catch (HeapFullException e) {
      noteFullHeap(e);
    }
    return Word.NIL;
  }

  private void append(Unfinished list, long value, Span span) {
    if (list.stage == Stage.AFTER_TAIL) {
      note(ErrorCode.R2, "only one form may follow the dot", span);
    }
    boolean isTail = list.stage == Stage.AFTER_DOT;
    list.stage = isTail ? Stage.AFTER_TAIL : Stage.ELEMENTS;
    try {
      if (mistake == null && isTail) {
        data.lists.endWith(list.builder, value);
      } else if (mistake == null) {
        long cell = data.lists.add(list.builder, value);
        if (positions != null && !Word.isCell(value) && positionsLeft-- > 0) {
          positions.atoms.put(cell, span);
        } else if (positions != null
            && token.kind() == Kind.ATOM
            && Word.isCell(value)
            && positions.lists.get(value) == null) {
          placed(value, span);
        }
      }
    } catch (HeapFullException e) {
      noteFullHeap(e);
    }
  }

  private long placed(long list, Span span) {
    if (positions != null && Word.isCell(list) && (positionsLeft-- > 0 || unfinished.isEmpty())) {
      positions.lists.put(list, span);
    }
    return list;
  }

  private static int backquoteChange(Kind kind) {
    return kind == Kind.BACKQUOTE ? 1 : kind == Kind.COMMA || kind == Kind.COMMA_AT ? -1 : 0;
  }

  private String messageOf(Fault fault) {
    return fault.describe(new Printer(data, new Notation() {})::brief);
  }

  private void noteFullHeap(HeapFullException full) {
    note(ErrorCode.GC2, String.valueOf(full.getMessage()), token.span());
  }

  private void note(ErrorCode code, String problem, Span span) {
    if (mistake == null) {
      mistake = new ReadException(code, problem, span);
    }
  }
}
