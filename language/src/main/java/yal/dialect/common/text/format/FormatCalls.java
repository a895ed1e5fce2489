package yal.dialect.common.text.format;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.CommonNotation;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Lists;
import yal.values.Symbol;

/** FORMAT's calls of functions: those that stand for a control string, and {@code ~/name/}. */
final class FormatCalls {
  private FormatCalls() {}

  /**
   * The function in the slot takes the remaining arguments, and gives back those it has not used.
   */
  static void callControl(
      CommonRuntime runtime, OutputPort port, int slot, FormatArguments arguments) {
    withStream(
        runtime,
        port,
        stream -> {
          Lists lists = runtime.context.lists;
          long rest = lists.ofSlots(arguments.next, arguments.end);
          long unused = runtime.callBuiltin("APPLY", runtime.stack.get(slot), stream.word(), rest);
          arguments.next =
              Math.max(
                  arguments.next, arguments.end - (Word.isCell(unused) ? lists.length(unused) : 0));
        });
  }

  static void callNamed(
      CommonRuntime runtime, OutputPort port, Directive directive, FormatArguments arguments) {
    ValueStack stack = runtime.stack;
    int first = stack.hold(functionNamed(runtime, directive.text()).word());
    int stream = stack.hold(Word.NIL);
    int argument = stack.hold(Word.NIL);
    stack.hold(Word.truth(directive.colon()));
    stack.hold(Word.truth(directive.at()));
    long[] parameters = directive.parameters().copyWords();
    if (parameters.length > 1 || directive.parameters().has(0)) {
      for (long parameter : parameters) {
        stack.hold(arguments.valueOf(parameter));
      }
    }
    stack.set(argument, arguments.take());
    int end = stack.top();
    withStream(
        runtime,
        port,
        each -> {
          stack.set(stream, each.word());
          runtime.callBuiltin(
              "FUNCALL", IntStream.range(first, end).mapToLong(stack::get).toArray());
        });
  }

  private static Symbol functionNamed(CommonRuntime runtime, String written) {
    String name = CommonNotation.mapCase(written, Character::toUpperCase);
    int colon = name.indexOf(':');
    LispPackage home =
        colon < 0 ? runtime.packages.user : runtime.packages.find(name.substring(0, colon));
    if (home == null) {
      throw Directive.mistake("there is no package named " + name.substring(0, colon));
    }
    return home.intern(
        name.substring(colon + (colon >= 0 && name.startsWith("::", colon) ? 2 : 1)));
  }

  /** Not every port here is one that Lisp may have. */
  private static void withStream(
      CommonRuntime runtime, OutputPort port, Consumer<OutputPort> work) {
    if (port.index() >= 0) {
      work.accept(port);
      return;
    }
    runtime.heap.makeRoomFor(1);
    StringPort text = runtime.heap.add(new StringPort(runtime.heap, port.column()), 1);
    int held = runtime.stack.hold(text.word());
    work.accept(text);
    port.write(text.take());
    runtime.stack.release(held);
  }
}
