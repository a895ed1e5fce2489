package yal.dialect.common.builtins.syntax;

import yal.dialect.common.builtins.Streams;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.LogicalBlocks;
import yal.dialect.common.text.ValueWriter;
import yal.dialect.common.text.pretty.DispatchTable;
import yal.dialect.common.text.pretty.LineBreaker;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;

/** The functions of the pretty printer. On a stream that is in no logical block they do nothing. */
public final class PrettyPrinting {
  private static final int FARTHEST = 1_000_000;

  private PrettyPrinting() {}

  @Builtin(
      names = "PPRINT-NEWLINE",
      takes = "kind [stream]",
      help = "Marks where a logical block may start a line: :LINEAR, :FILL, :MISER or :MANDATORY.")
  static final class PprintNewline extends Routine {
    @Override
    protected long run(Call call) {
      String[] kinds = {":LINEAR", ":FILL", ":MISER", ":MANDATORY"};
      String kind = kinds[choice(call, kinds)];
      if (Streams.output(call, 1) instanceof PrettyPort port) {
        port.newline(LineBreaker.Newline.valueOf(kind.substring(1)));
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "PPRINT-INDENT",
      takes = "origin columns [stream]",
      help = "Indents the next lines of a logical block, from its start (:BLOCK) or from :CURRENT.")
  static final class PprintIndent extends Routine {
    @Override
    protected long run(Call call) {
      boolean isFromHere = choice(call, ":BLOCK", ":CURRENT") == 1;
      if (!Word.isNumber(call.get(1)) || Word.isComplex(call.get(1))) {
        throw Fault.wrongType(call.get(1), "REAL");
      }
      double columns = Math.rint(call.context.numbers.toDouble(call.get(1)));
      if (Streams.output(call, 2) instanceof PrettyPort port) {
        port.indent(isFromHere, (int) Math.clamp(columns, -FARTHEST, FARTHEST));
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "PPRINT-TAB",
      takes = "kind column step [stream]",
      help = "~T in a logical block: :LINE, :LINE-RELATIVE, :SECTION or :SECTION-RELATIVE.")
  static final class PprintTab extends Routine {
    @Override
    protected long run(Call call) {
      int kind = choice(call, ":LINE", ":LINE-RELATIVE", ":SECTION", ":SECTION-RELATIVE");
      LineBreaker.Tab tab =
          new LineBreaker.Tab(kind % 2 == 1, kind >= 2, columns(call, 1), columns(call, 2));
      if (Streams.output(call, 3) instanceof PrettyPort port) {
        port.tab(tab);
      }
      return Word.NIL;
    }
  }

  @Builtin(names = "%LOGICAL-BLOCK", takes = "stream list prefix per-line suffix body", help = "")
  static final class LogicalBlock extends Routine {
    @Override
    protected long run(Call call) {
      LogicalBlocks.write(
          call.runtime,
          Streams.output(call, 0),
          call.first + 1,
          new LogicalBlocks.Brackets(call.text(2), call.isTrue(3), call.text(4)),
          port -> call.runtime.call(call.get(5), port.word(), call.get(1)));
      return Word.NIL;
    }
  }

  @Builtin(names = "%BLOCK-ENDS", takes = "stream rest count", help = "")
  static final class BlockEnds extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(
          LogicalBlocks.ends(
              call.runtime, Streams.output(call, 0), call.first + 1, call.natural(2)));
    }
  }

  @Builtin(names = "%WRITE-PLAINLY", takes = "value stream by-method", help = "")
  static final class WritePlainly extends Routine {
    @Override
    protected long run(Call call) {
      ValueWriter.writePlainly(call.runtime, Streams.output(call, 1), call.first, call.isTrue(2));
      return call.get(0);
    }
  }

  /** How many lists and objects are around the one whose printer has got this stream. */
  @Builtin(names = "%PRINT-DEPTH", takes = "stream", help = "")
  static final class PrintDepth extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(
          Streams.output(call, 0) instanceof PrettyPort port ? port.position.outerLevel() : 0);
    }
  }

  @Builtin(names = "%MAKE-DISPATCH-TABLE", takes = "", help = "")
  static final class MakeDispatchTable extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(1);
      DispatchTable table = DispatchTable.create(call.heap);
      call.heap.addWeight(table, 1);
      return table.word();
    }
  }

  @Builtin(names = "%DISPATCH-TABLE-P", takes = "value", help = "")
  static final class DispatchTableP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, DispatchTable.class));
    }
  }

  @Builtin(names = "%DISPATCH-ENTRIES", takes = "table", help = "")
  static final class DispatchEntries extends Routine {
    @Override
    protected long run(Call call) {
      return table(call).entries.get();
    }
  }

  @Builtin(names = "%SET-DISPATCH-ENTRIES", takes = "table entries", help = "")
  static final class SetDispatchEntries extends Routine {
    @Override
    protected long run(Call call) {
      table(call).entries.set(call.get(1));
      return call.get(1);
    }
  }

  private static DispatchTable table(Call call) {
    if (!call.isA(0, DispatchTable.class)) {
      throw Fault.of("{} is not a pprint dispatch table", call.get(0))
          .expecting("(SATISFIES %DISPATCH-TABLE-P)");
    }
    return (DispatchTable) call.heap.object(call.get(0));
  }

  private static int columns(Call call, int index) {
    if (!Word.isIndex(call.get(index), FARTHEST + 1)) {
      throw Fault.wrongType(call.get(index), "(INTEGER 0 " + FARTHEST + ")");
    }
    return call.natural(index);
  }

  /** Which of the keywords the first argument is. */
  private static int choice(Call call, String... keywords) {
    for (int i = 0; i < keywords.length; i++) {
      if (call.runtime.symbol(keywords[i]) == call.get(0)) {
        return i;
      }
    }
    throw Fault.wrongType(call.get(0), "(MEMBER " + String.join(" ", keywords) + ")");
  }
}
