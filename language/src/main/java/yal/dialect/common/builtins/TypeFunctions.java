package yal.dialect.common.builtins;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.utilities.CyclicAssumption;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Routine;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Indexed;

/** What TYPEP of a quoted type is made of, besides the standard's predicates. */
public final class TypeFunctions {
  private TypeFunctions() {}

  /** The part of a context that knows whether the linked tests are up to date. */
  private static final class Definitions {
    final CyclicAssumption unchanged = new CyclicAssumption("type definitions");

    static Definitions of(YalContext context) {
      return context.part(Definitions.class, _ -> new Definitions());
    }
  }

  /** The predicate of a quoted type. It is made when the form first runs, and after a change. */
  @Builtin(names = "%LINKED-TYPE-TEST", takes = "type", help = "")
  @Primitive
  static final class LinkedTest extends SubrBody.Unary {
    @CompilationFinal private Assumption isCurrent = Assumption.NEVER_VALID;

    @SuppressWarnings("NullAway.Init")
    @CompilationFinal
    private Ref function;

    @Override
    protected void prepare() {
      function = site.code().hold(Word.NIL);
    }

    @Override
    protected long execute(VirtualFrame frame, long type) {
      if (!isCurrent.isValid()) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        publishTop(frame);
        link(framePointer(frame), type);
      }
      return function.get();
    }

    private void link(long framePointer, long type) {
      CommonRuntime runtime = CommonRuntime.of(site);
      function.set(
          runtime.outside(this, framePointer, () -> runtime.callBuiltin("%TYPE-TEST", type)));
      isCurrent = Definitions.of(context).unchanged.getAssumption();
    }
  }

  @Builtin(names = "%UNLINK-TYPE-TESTS", takes = "", help = "")
  static final class Unlink extends Routine {
    @Override
    protected long run(Call call) {
      Definitions.of(call.context).unchanged.invalidate();
      return Word.NIL;
    }
  }

  /** The element type is given by its ordinal. That and the rank are negative if any will do. */
  @Builtin(names = "%ARRAY-IS", takes = "value element rank", help = "")
  @Primitive(inert = true)
  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  static final class ArrayIs extends SubrBody.Few {
    @Override
    protected long execute(VirtualFrame frame, long value, long element, long rank, long unused) {
      Indexed array = Indexed.of(heap, value);
      return Word.truth(
          array != null
              && (rank < 0 || Word.fixnum(array.rank()) == rank)
              && (element < 0 || Word.fixnum(ElementType.of(array).ordinal()) == element));
    }
  }
}
