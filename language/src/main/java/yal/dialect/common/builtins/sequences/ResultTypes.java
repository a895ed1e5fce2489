package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.stream.IntStream;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.SequenceTypes;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Indexed;

/** Making a sequence of a given type. A type that is not plain is left to the library. */
public final class ResultTypes {
  private ResultTypes() {}

  @Builtin(
      names = "CONCATENATE",
      takes = "type sequences...",
      help = "The elements of all the sequences, as one of that type.")
  abstract static class Concatenate extends SubrBody.Variadic implements SubrBody.AnyCount {
    @Specialization
    long join(VirtualFrame frame, int first) {
      return joinAt(framePointer(frame), first);
    }

    @Override
    public long apply(YalContext context, int first, int count) {
      long type = context.stack.get(first);
      return SequenceTypes.isPlain(context, type)
          ? Sequences.join(context, type, first + 1, count - 1)
          : CommonRuntime.of(context)
              .callBuiltin(
                  "%CONCATENATE",
                  IntStream.range(first, first + count).mapToLong(context.stack::get).toArray());
    }

    @TruffleBoundary
    private long joinAt(long framePointer, int first) {
      return SequenceTypes.isPlain(context, stack.get(first))
          ? Sequences.join(context, stack.get(first), first + 1, count - 1)
          : CommonRuntime.of(context)
              .outside(this, framePointer, () -> apply(context, first, count));
    }
  }

  @Builtin(names = "%MAKE-SEQUENCE", takes = "type sequence", help = "")
  abstract static class Convert extends SubrBody.Binary {
    @Specialization
    long run(VirtualFrame frame, long type, long sequence) {
      return convert(this, context, framePointer(frame), type, sequence);
    }
  }

  @Builtin(names = "%PLAIN-TYPE-P", takes = "type", help = "")
  abstract static class IsPlain extends SubrBody.Unary {
    @Specialization
    long test(long type) {
      return Word.truth(SequenceTypes.isPlain(context, type));
    }
  }

  @Builtin(names = "%BLANK-SEQUENCE", takes = "type size", help = "")
  abstract static class Blank extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long make(long type, long size) {
      int length = context.numbers.toCount(size);
      SequenceTypes.requireLength(context, type, length);
      ElementType element = SequenceTypes.elementOf(context, type);
      if (element != null) {
        Indexed vector = element.newArray(heap, length);
        element.clear(vector);
        return vector.word();
      }
      long list = Word.NIL;
      for (int i = 0; i < length; i++) {
        list = heap.cons(Word.NIL, list);
      }
      return list;
    }
  }

  /** The elements as a sequence of that type. The stack's top must be up to date. */
  @TruffleBoundary
  static long convert(Node node, YalContext context, long framePointer, long type, long sequence) {
    if (SequenceTypes.isPlain(context, type)) {
      return Sequences.convert(context, type, sequence);
    }
    CommonRuntime runtime = CommonRuntime.of(context);
    return runtime.outside(
        node, framePointer, () -> runtime.callBuiltin("%CONCATENATE", type, sequence));
  }
}
