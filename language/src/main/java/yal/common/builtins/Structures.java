package yal.common.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import java.util.stream.IntStream;
import yal.common.data.StructType;
import yal.common.eval.Call;
import yal.common.eval.Table;
import yal.eval.SubrBody;
import yal.heap.Word;
import yal.library.Builtin;
import yal.library.Primitive;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** What DEFSTRUCT's functions are made of. */
public final class Structures {
  private Structures() {}

  /** Its first arguments are a structure, the name of its type, and the number of a slot. */
  abstract static class SlotAccess extends SubrBody.Variadic {
    final long cellOfSlot(int first) {
      StructType type = StructType.of(heap, stack.get(first));
      long cell =
          type != null && type.isA(stack.get(first + 1)) ? heap.cdr(stack.get(first)) : Word.NIL;
      for (long left = Word.fixnumValue(stack.get(first + 2));
          left > 0 && cell != Word.NIL;
          left--) {
        cell = heap.cdr(cell);
      }
      if (cell == Word.NIL) {
        throw Fault.of(
            "{} is not a structure of the type {}", stack.get(first), stack.get(first + 1));
      }
      return cell;
    }
  }

  @Builtin(names = "%SLOT", takes = "structure type index", help = "")
  @Primitive
  abstract static class Slot extends SlotAccess {
    @Specialization
    long get(int first) {
      return heap.car(cellOfSlot(first));
    }
  }

  @Builtin(names = "%SET-SLOT %SET-%SLOT", takes = "structure type index value", help = "")
  @Primitive
  abstract static class SetSlot extends SlotAccess {
    @Specialization
    long set(int first) {
      heap.setCar(cellOfSlot(first), stack.get(first + 3));
      return stack.get(first + 3);
    }
  }

  @Builtin(names = "%STRUCTURE-IS", takes = "value type", help = "")
  @Primitive(inert = true)
  abstract static class IsA extends SubrBody.Binary {
    @Specialization
    long test(long value, long typeName) {
      StructType type = StructType.of(heap, value);
      return Word.truth(type != null && type.isA(typeName));
    }
  }

  public static Table table() {
    return new Table("Structures")
        .function(
            "COPY-STRUCTURE",
            "structure",
            "A new structure with the same values.",
            call -> {
              StructType type = typeOf(call);
              int first = call.stack.top();
              call.machine.lists.spread(call.heap.cdr(call.get(0)));
              return type.instance(call.machine, first);
            })
        .internal(
            "%STRUCTURE-NAME",
            "value",
            call ->
                StructType.of(call.heap, call.get(0)) == null ? Word.NIL : typeOf(call).name.word())
        .internal(
            "%STRUCTURE",
            "type values...",
            call -> {
              StructType type = call.world.structTypes.get(call.symbol(0));
              if (type == null || type.slots.size() != call.count - 1) {
                throw Fault.of("the structure {} is not defined with these slots", call.get(0));
              }
              return type.instance(call.machine, call.first + 1);
            })
        .internal("%STRUCTURE-TYPE-P", "name", Structures::isType)
        .internal("%DEFINE-STRUCTURE", "type slots included has-printer", Structures::define);
  }

  private static StructType typeOf(Call call) {
    StructType type = StructType.of(call.heap, call.get(0));
    if (type == null) {
      throw Fault.of("{} is not a structure", call.get(0));
    }
    return type;
  }

  /** NIL if not. Else T, or a list of the name of the type that it includes. */
  private static long isType(Call call) {
    StructType type = call.world.structTypes.get(call.symbol(0));
    return type != null && type.included != null
        ? call.heap.cons(type.included.name.word(), Word.NIL)
        : Word.truth(type != null);
  }

  private static long define(Call call) {
    int first = call.stack.top();
    List<Symbol> slots =
        IntStream.range(first, first + call.machine.lists.spread(call.get(1)))
            .mapToObj(slot -> call.machine.symbols.require(call.stack.get(slot)))
            .toList();
    StructType type =
        new StructType(
            call.symbol(0), slots, call.world.structTypes.get(call.symbol(2)), call.isTrue(3));
    call.world.structTypes.put(type.name, call.heap.add(type, 1 + slots.size() / 2));
    return call.get(0);
  }
}
