package yal.dialect.common.runtime;

import java.math.BigInteger;
import yal.dialect.common.data.KeywordArguments;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * The arguments of one call of a {@link Routine}. They are in slots, so a collection keeps them up
 * to date.
 */
public final class Call {
  public final CommonRuntime runtime;
  public final YalContext context;
  public final Heap heap;
  public final ValueStack stack;

  /** The name in the call, for a builtin that has several. */
  public final String name;

  /** The slot of the first argument. */
  public final int first;

  public final int count;

  Call(CommonRuntime runtime, String name, int first, int count) {
    this.runtime = runtime;
    this.name = name;
    this.first = first;
    this.count = count;
    context = runtime.context;
    heap = runtime.heap;
    stack = runtime.stack;
  }

  /** The same call on the values in other slots. */
  public Call on(int otherFirst, int otherCount) {
    return new Call(runtime, name, otherFirst, otherCount);
  }

  /** An argument that is missing is NIL. */
  public long get(int index) {
    return get(index, Word.NIL);
  }

  public long get(int index, long otherwise) {
    return index < count ? stack.get(first + index) : otherwise;
  }

  public boolean isTrue(int index) {
    return get(index) != Word.NIL;
  }

  public int natural(int index) {
    return context.numbers.toCount(get(index));
  }

  public BigInteger integer(int index) {
    return context.numbers.toInteger(get(index));
  }

  public int character(int index) {
    return LispString.codeOf(get(index));
  }

  public Symbol symbol(int index) {
    return context.symbols.require(get(index));
  }

  public String text(int index) {
    String text = LispString.text(heap, get(index));
    if (text == null) {
      throw Fault.of("{} is not a string", get(index));
    }
    return text;
  }

  /**
   * The argument, which must be an object of that class. {@code what} is how a message calls that.
   */
  public <T> T object(int index, Class<T> type, String what) {
    long word = get(index);
    if (!isA(index, type)) {
      throw Fault.of("{} is not " + what, word);
    }
    return type.cast(heap.object(word));
  }

  public boolean isA(int index, Class<?> type) {
    return Word.isObject(get(index)) && type.isInstance(heap.object(get(index)));
  }

  /** The arguments from {@code index} on, which must be pairs with some of those keywords. */
  public KeywordArguments keywords(int index, String... known) {
    return new KeywordArguments(context, name, first + index, first + count, known);
  }

  /** May collect. */
  public long string(String text) {
    return LispString.create(heap, text);
  }
}
