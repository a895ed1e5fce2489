package yal.dialect.common.text;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.ValueStack;
import yal.heap.Word;

/**
 * A running call of a reader macro that is written in Lisp. A READ in it goes on with the labels,
 * the backquotes and the source positions of the form that is being read.
 */
final class MacroCall {
  final CommonTokenizer tokens;
  final int backquotes;

  /** Whether a READ has failed on a bracket that closes a list of the outer form. */
  boolean hasTakenClose;

  MacroCall(CommonTokenizer tokens, int backquotes) {
    this.tokens = tokens;
    this.backquotes = backquotes;
  }

  /** The function's first value, or UNBOUND if it has none. Only a dispatch has {@code digits}. */
  long run(long function, int character, @Nullable String digits) {
    CommonRuntime runtime = tokens.runtime;
    CommonNotation notation = CommonNotation.of(runtime);
    ValueStack stack = runtime.stack;
    MacroCall outer = notation.macroCall;
    int first = stack.hold(function);
    stack.hold(tokens.stream());
    stack.hold(Word.character(character));
    if (digits != null) {
      stack.hold(
          digits.isEmpty() ? Word.NIL : runtime.context.numbers.integer(new BigInteger(digits)));
    }
    notation.macroCall = this;
    boolean wasHeld = tokens.input.holdForm(true);
    try {
      long values =
          runtime.callBuiltin(
              "%VALUES-OF-CALL",
              IntStream.range(first, stack.top()).mapToLong(stack::get).toArray());
      return Word.isCell(values) ? runtime.heap.car(values) : Word.UNBOUND;
    } finally {
      tokens.input.holdForm(wasHeld);
      notation.macroCall = outer;
      stack.setTop(first);
    }
  }
}
