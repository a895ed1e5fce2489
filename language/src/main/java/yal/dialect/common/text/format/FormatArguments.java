package yal.dialect.common.text.format;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.Numbers;

/**
 * The arguments that a control string takes in turn. They are in slots, since printing may collect.
 */
final class FormatArguments {
  final int first;
  final int end;
  int next;

  /** Inside {@code ~:{}}: whether these are the arguments of its last turn. */
  boolean isLastTurn;

  private final CommonRuntime runtime;
  private final @Nullable BlockList block;

  FormatArguments(CommonRuntime runtime, int first, int end, @Nullable BlockList block) {
    this.runtime = runtime;
    this.first = first;
    this.end = end;
    this.block = block;
    next = first;
  }

  boolean areLeft() {
    return next < end;
  }

  long take() {
    return runtime.stack.get(takeSlot());
  }

  int takeSlot() {
    if (block != null) {
      block.beforeTaking(next);
    }
    if (next == end) {
      throw Directive.mistake("there are not enough arguments");
    }
    return next++;
  }

  void moveTo(int slot) {
    if (slot < first || slot > end) {
      throw Directive.mistake("there is no such argument to go to");
    }
    next = slot;
  }

  /** The elements of the next argument, or else the remaining arguments. */
  FormatArguments inner(boolean takesRemaining) {
    if (takesRemaining) {
      return new FormatArguments(runtime, next, end, block);
    }
    long list = take();
    int top = runtime.stack.top();
    return new FormatArguments(runtime, top, top + runtime.context.lists.spread(list), null);
  }

  /** The values of a directive's parameters, which may take arguments. */
  Parameters parametersOf(Directive directive) {
    if (!directive.parameters().dependOnArguments()) {
      return directive.parameters();
    }
    long[] words = directive.parameters().copyWords();
    for (int i = 0; i < words.length; i++) {
      boolean isArgument = words[i] == Parameters.NEXT_ARGUMENT;
      words[i] = valueOf(words[i]);
      if (isArgument && Word.isPointer(words[i])) {
        throw Fault.of("FORMAT: {} cannot be a parameter", words[i]);
      }
      Numbers numbers = runtime.context.numbers;
      if (Word.isLargeNumber(words[i])
          && numbers.isInteger(words[i])
          && directive.letter() != '^') {
        words[i] = Parameters.integerOf(numbers.toInteger(words[i]), directive.letter());
      }
    }
    return new Parameters(words);
  }

  long valueOf(long parameter) {
    return parameter == Parameters.NEXT_ARGUMENT
        ? take()
        : parameter == Parameters.ARGUMENT_COUNT ? Word.fixnum(end - next) : parameter;
  }
}
