package yal.tools.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Span;

/**
 * A form on its way to a value. It is changed in place, so the whole of it can be written at any
 * moment. The program's own cells are only read.
 */
public final class Expression extends Rooted {
  /** How far it has come. */
  public enum State {
    /** The word is a form that has not been looked into. */
    WRITTEN,
    LIST,
    /** The parts are a body. */
    SEQUENCE,
    /** The word is the value. */
    VALUE,
    /** The parts are the values. */
    VALUES
  }

  /**
   * The bindings that it sees. Until it runs these may be null, for those of the form around it.
   */
  public @Nullable Chain chain;

  /** Under dynamic scope, the bindings that outlast it, which a tail call must leave alone. */
  public @Nullable Chain base;

  public @Nullable Span span;

  /** What is shown in its place. */
  public @Nullable Veil veil;

  /** Whether it is a statement of a PROG. */
  public boolean isStatement;

  /** Whether it is a function with values, as APPLY has them, and no longer a form. */
  public boolean isApplication;

  /** Anything else that must survive collections for as long as this does. */
  public @Nullable Expression held;

  State state;
  List<Expression> parts = List.of();

  /** The veil of the macro call whose own work this is. */
  @Nullable Veil hiddenBy;

  /** For a part of a veil, the expression that is evaluating it. */
  @Nullable Expression standIn;

  /** The function whose body this has become, and where that was called. */
  String function = "";

  @Nullable Span callSpan;
  int calls;

  Expression(State state, long word, @Nullable Span span) {
    super(word);
    this.state = state;
    this.span = span;
  }

  public State state() {
    return state;
  }

  /** The form as it was written, or the first value. */
  public long word() {
    return word;
  }

  public List<Expression> parts() {
    return parts;
  }

  public Expression part(int index) {
    return parts.get(index);
  }

  public List<Expression> from(int index) {
    return parts.subList(index, parts.size());
  }

  /** All the values of one that has been reduced. */
  public List<Expression> values() {
    return state == State.VALUES ? parts : List.of(this);
  }

  public Chain chain() {
    return Objects.requireNonNull(chain);
  }

  public boolean isValue() {
    return state == State.VALUE || state == State.VALUES;
  }

  public boolean isWritten() {
    return state == State.WRITTEN;
  }

  /** Whether it is a symbol as it was written. */
  public boolean isName() {
    return isWritten() && Word.isSymbol(word);
  }

  /** Whether it is a list, and not yet a value. */
  public boolean isList() {
    return state == State.LIST || (isWritten() && Word.isCell(word));
  }

  /** Takes the place of {@code other}, which is not to be reduced itself. */
  public void become(Expression other) {
    state = other.state;
    word = other.word;
    parts = other.parts;
    chain = other.chain == null || other.isValue() ? chain : other.chain;
    span = other.span == null || other.isValue() ? span : other.span;
    isApplication = other.isApplication;
  }

  public void becomeValue(long value) {
    state = State.VALUE;
    word = value;
    parts = List.of();
  }

  /** Gives a list other parts. */
  public void setParts(List<Expression> changed) {
    parts = new ArrayList<>(changed);
    word = Word.NIL;
  }

  /** Takes out {@code count} parts. */
  public void drop(int index, int count) {
    setParts(parts);
    parts.subList(index, index + count).clear();
  }

  @Override
  void traceParts(Tracer tracer, Consumer<@Nullable Rooted> each) {
    parts.forEach(each);
    each.accept(chain);
    each.accept(base);
    each.accept(held);
    each.accept(standIn);
    if (veil != null) {
      each.accept(veil.form);
      each.accept(veil.focus);
      each.accept(veil.focusChain);
    }
  }
}
