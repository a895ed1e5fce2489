package yal.dialect.common.clos;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Routine;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;

/** Generic functions as objects, for generics.lisp. */
public final class GenericPrimitives {
  /** The Java memory of a generic function that has not been called, in cells. */
  private static final int WEIGHT = 12;

  private GenericPrimitives() {}

  @Builtin(names = "%NEW-GENERIC", takes = "definition", help = "")
  static final class NewGeneric extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(WEIGHT);
      return call.heap
          .add(
              new GenericFunction(ObjectSystem.of(call.context), call.heap.ref(call.get(0))),
              WEIGHT)
          .word();
    }
  }

  @Builtin(names = "%DEFINITION-OF", takes = "value", help = "")
  @Primitive(inert = true)
  static final class DefinitionOf extends SubrBody.Unary {
    @Override
    protected long execute(VirtualFrame frame, long value) {
      return Word.isObject(value) && heap.object(value) instanceof GenericFunction function
          ? function.definition.get()
          : Word.NIL;
    }
  }

  /**
   * Forgets all calls. Each required argument has an entry: NIL if no method specializes it, and
   * else a list of T and the objects of its EQL specializers.
   */
  @Builtin(names = "%RESHAPE-GENERIC", takes = "function name most entries", help = "")
  static final class ReshapeGeneric extends Routine {
    @Override
    protected long run(Call call) {
      GenericFunction function = call.object(0, GenericFunction.class, "a generic function");
      Heap heap = call.heap;
      int required = call.context.lists.length(call.get(3));
      List<Discriminator> discriminators = new ArrayList<>();
      long rest = call.get(3);
      for (int position = 0; position < required; position++, rest = heap.cdr(rest)) {
        if (Word.isCell(heap.car(rest))) {
          int first = call.stack.top();
          Ref[] objects = new Ref[call.context.lists.spread(heap.cdr(heap.car(rest)))];
          Arrays.setAll(objects, i -> heap.ref(call.stack.get(first + i)));
          discriminators.add(new Discriminator(function.system, position, objects));
        }
      }
      function.reshape(
          call.context.printer.brief(call.get(1)),
          required,
          call.isTrue(2) ? call.natural(2) : Subr.ANY,
          discriminators.toArray(new Discriminator[0]));
      return call.get(0);
    }
  }

  /** Whether the same methods are sure to apply to two lists of arguments. */
  @Builtin(names = "%SAME-DISPATCH-P", takes = "function arguments others", help = "")
  static final class SameDispatchP extends Routine {
    @Override
    protected long run(Call call) {
      int first = call.stack.top();
      int count = call.context.lists.spread(call.get(1));
      int shorter = Math.min(count, call.context.lists.spread(call.get(2)));
      for (Discriminator each :
          call.object(0, GenericFunction.class, "a generic function").discriminators()) {
        if (each.position >= shorter
            || each.keyOf(call.stack.get(first + each.position))
                != each.keyOf(call.stack.get(first + count + each.position))) {
          return Word.NIL;
        }
      }
      return Word.T;
    }
  }

  /** Whether a builtin generic function has been used. If not, it has only its standard methods. */
  @Builtin(names = "%IN-USE-P", takes = "name", help = "")
  @Primitive(inert = true)
  static final class InUseP extends SubrBody.Unary {
    @Override
    protected long execute(VirtualFrame frame, long function) {
      return Word.truth(
          context.symbols.require(function).builtin() instanceof GlobalFunction builtin
              && builtin.loaded() != Word.UNBOUND);
    }
  }
}
