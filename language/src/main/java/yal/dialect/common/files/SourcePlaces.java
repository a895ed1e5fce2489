package yal.dialect.common.files;

import com.oracle.truffle.api.source.Source;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.Port;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.syntax.Span;
import yal.toplevel.Loader;

/** Tells where lists are in a source, so that errors in its compiled file can be shown there. */
public final class SourcePlaces {
  private SourcePlaces() {}

  /** A stream of the very text that LOAD would run. */
  @Builtin(names = "%OPEN-PROGRAM", takes = "path", help = "")
  static final class OpenProgram extends Routine {
    @Override
    protected long run(Call call) {
      String name = FileNames.fileName(call.runtime, call.get(0));
      Source source = FileNames.blaming(call.get(0), () -> Loader.of(call.context).open(name));
      return InputPort.over(call.heap, new Input(source)).word();
    }
  }

  @Builtin(names = "%OFFSET-IN", takes = "stream", help = "")
  static final class OffsetIn extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(input(call).offset());
    }
  }

  @Builtin(names = "%TEXT-BETWEEN", takes = "stream start [end]", help = "")
  static final class TextBetween extends Routine {
    @Override
    protected long run(Call call) {
      CharSequence text = input(call).spanFrom(0).text().characters();
      int end = Math.min(call.count > 2 ? call.natural(2) : Integer.MAX_VALUE, text.length());
      return call.string(text.subSequence(Math.min(call.natural(1), end), end).toString());
    }
  }

  /** The two offsets, or NIL if the list was not read from that stream. */
  @Builtin(names = "%PLACE-IN", takes = "stream list", help = "")
  static final class PlaceIn extends Routine {
    @Override
    protected long run(Call call) {
      Span span = placeOf(call, 1);
      return span != null && span.text().equals(input(call).spanFrom(0).text())
          ? call.context.lists.of(Word.fixnum(span.start()), Word.fixnum(span.end()))
          : Word.NIL;
    }
  }

  /** Gives a list that has no place that of another. */
  @Builtin(names = "%PLACED-LIKE", takes = "list other", help = "")
  static final class PlacedLike extends Routine {
    @Override
    protected long run(Call call) {
      Span span = placeOf(call, 1);
      if (span != null && Word.isCell(call.get(0)) && placeOf(call, 0) == null) {
        call.context.sources.place(call.get(0), span);
      }
      return call.get(0);
    }
  }

  private static Input input(Call call) {
    return Port.require(call.heap, call.get(0)).reader().input;
  }

  private static @Nullable Span placeOf(Call call, int index) {
    return Word.isCell(call.get(index)) ? call.context.sources.ofList(call.get(index)) : null;
  }
}
