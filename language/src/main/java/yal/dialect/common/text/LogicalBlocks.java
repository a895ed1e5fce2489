package yal.dialect.common.text;

import java.util.function.Consumer;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.pretty.LineBreaker;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.dialect.common.text.pretty.Sharing;
import yal.heap.Word;

/** PPRINT-LOGICAL-BLOCK and PPRINT-POP, which FORMAT's {@code ~<...~:>} is too. */
public final class LogicalBlocks {
  private LogicalBlocks() {}

  /** The text around a block. */
  public record Brackets(String prefix, boolean isPerLine, String suffix) {}

  /** Writes the value in the slot: by the body if it is a list. May collect. */
  public static void write(
      CommonRuntime runtime,
      OutputPort target,
      int slot,
      Brackets brackets,
      Consumer<PrettyPort> body) {
    long value = runtime.stack.get(slot);
    if (value != Word.NIL && !Word.isCell(value)) {
      Output.print(runtime, value, Output.escapes(runtime), target);
      return;
    }
    Output.requireSettings(runtime);
    PrettyPort.printOn(runtime, target, port -> writeList(runtime, port, slot, brackets, body));
  }

  /**
   * Whether the list of a block ends with what is in the slot, after so many elements. If so, this
   * has written the dots and any tail. May collect.
   */
  public static boolean ends(CommonRuntime runtime, OutputPort target, int slot, int count) {
    long rest = runtime.stack.get(slot);
    PrettyPort port = target instanceof PrettyPort it ? it : null;
    boolean isList = rest == Word.NIL || Word.isCell(rest);
    if (port != null && port.isCut()) {
      return true;
    }
    if (isList && count >= CommonNotation.of(runtime).longestList(mustReadBack(runtime))) {
      target.write("...");
      return true;
    }
    Sharing sharing = port == null || count == 0 || rest == Word.NIL ? null : port.sharing();
    if (isList && (sharing == null || !sharing.isShared(rest))) {
      return false;
    }
    target.write(". ");
    Output.print(runtime, rest, Output.escapes(runtime), target);
    return true;
  }

  private static void writeList(
      CommonRuntime runtime,
      PrettyPort port,
      int slot,
      Brackets brackets,
      Consumer<PrettyPort> body) {
    PrettyPort.Position here = port.position;
    long list = runtime.stack.get(slot);
    Sharing sharing = port.sharing();
    boolean hasLabel = here.dispatched() >= 0 && runtime.stack.get(here.dispatched()) == list;
    if (sharing != null && list != Word.NIL && !hasLabel && !sharing.writeLabel(list, port)) {
      return;
    }
    if (here.outerLevel() >= CommonNotation.of(runtime).deepestList(mustReadBack(runtime))) {
      port.write("#");
      return;
    }
    port.write(brackets.prefix);
    port.openBlock(
        new LineBreaker.Block(
            brackets.isPerLine ? brackets.prefix : "", brackets.suffix, true, -1));
    try {
      port.at(
          new PrettyPort.Position(PrettyPort.Writer.BLOCK, here.outerLevel() + 1, -1),
          () -> body.accept(port));
    } finally {
      port.closeBlock();
    }
    port.write(brackets.suffix);
  }

  private static boolean mustReadBack(CommonRuntime runtime) {
    return runtime.standard.printReadably.get() != Word.NIL;
  }
}
