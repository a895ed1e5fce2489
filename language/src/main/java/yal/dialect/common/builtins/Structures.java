package yal.dialect.common.builtins;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import yal.dialect.common.clos.ObjectSystem;
import yal.dialect.common.data.StructType;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Symbol;

/** What DEFSTRUCT's functions are made of. */
public final class Structures {
  private Structures() {}

  /** An inline cache of the headers of the structures that one form has met. */
  @GenerateInline(false)
  abstract static class TypeCheck extends Node {
    private final Site site;

    /** Only a type and a slot that are constants can be cached. */
    final boolean isConstant;

    TypeCheck(Site site, boolean isConstant) {
      this.site = site;
      this.isConstant = isConstant;
    }

    /** Whether the value is a structure of that type with more slots than the fixnum index. */
    final boolean holds(long value, long typeName, long index) {
      return Word.isRecord(value)
          && execute(site.context().heap.header(value), value, typeName, index);
    }

    abstract boolean execute(long header, long value, long typeName, long index);

    @Specialization(
        guards = {"isConstant", "header == known"},
        limit = "8")
    static boolean cached(
        long header,
        long value,
        long typeName,
        long index,
        @Cached("keep(header)") long known,
        @Cached("search(value, typeName, index)") boolean holds) {
      return holds;
    }

    @Specialization
    final boolean any(long header, long value, long typeName, long index) {
      return search(value, typeName, index);
    }

    final long keep(long header) {
      site.code().keep(header);
      return header;
    }

    @TruffleBoundary
    final boolean search(long value, long typeName, long index) {
      StructType type = StructType.of(site.context().heap, value);
      return type != null && type.isA(typeName) && Word.fixnumValue(index) < type.slots.size();
    }
  }

  /** Two of its arguments in a row are the name of a structure's type and the number of a slot. */
  abstract static class SlotAccess extends SubrBody.Few {
    private final int typeArgument;

    @SuppressWarnings("NullAway.Init")
    @Child
    private TypeCheck check;

    SlotAccess(int typeArgument) {
      this.typeArgument = typeArgument;
    }

    @Override
    protected final void prepare() {
      check =
          StructuresFactory.TypeCheckNodeGen.create(
              site,
              constants[typeArgument] != Word.UNBOUND
                  && constants[typeArgument + 1] != Word.UNBOUND);
    }

    final int slotOf(long structure, long type, long index) {
      if (!Word.isFixnum(index) || index < 0 || !check.holds(structure, type, index)) {
        throw Fault.of("{} is not a structure of the type {}", structure, type);
      }
      return (int) Word.fixnumValue(index);
    }
  }

  @Builtin(names = "%SLOT", takes = "structure type index", help = "")
  @Primitive(inert = true)
  abstract static class Slot extends SlotAccess {
    Slot() {
      super(1);
    }

    @Specialization
    long get(long structure, long type, long index, long unused) {
      return heap.slot(structure, slotOf(structure, type, index));
    }
  }

  @Builtin(names = "%SET-SLOT %SET-%SLOT", takes = "structure type index value", help = "")
  @Primitive(inert = true)
  abstract static class SetSlot extends SlotAccess {
    SetSlot() {
      super(1);
    }

    @Specialization
    long set(long structure, long type, long index, long value) {
      heap.setSlot(structure, slotOf(structure, type, index), value);
      return value;
    }
  }

  /** The same with the arguments of a SETF function first. */
  @Builtin(names = "%STORE-SLOT", takes = "value structure type index", help = "")
  @Primitive(inert = true)
  abstract static class StoreSlot extends SlotAccess {
    StoreSlot() {
      super(2);
    }

    @Specialization
    long set(long value, long structure, long type, long index) {
      heap.setSlot(structure, slotOf(structure, type, index), value);
      return value;
    }
  }

  /** The same with the arguments of a DEFRECORD's setter first. */
  @Builtin(names = "%SET-SLOT-OF", takes = "structure value type index", help = "")
  @Primitive(inert = true)
  abstract static class SetSlotOf extends SlotAccess {
    SetSlotOf() {
      super(2);
    }

    @Specialization
    long set(long structure, long value, long type, long index) {
      heap.setSlot(structure, slotOf(structure, type, index), value);
      return value;
    }
  }

  @Builtin(names = "%STRUCTURE-IS", takes = "value type", help = "")
  @Primitive(inert = true)
  abstract static class IsA extends SubrBody.Binary {
    @SuppressWarnings("NullAway.Init")
    @Child
    private TypeCheck check;

    @Override
    protected void prepare() {
      check = StructuresFactory.TypeCheckNodeGen.create(site, constants[1] != Word.UNBOUND);
    }

    @Specialization
    long test(long value, long typeName) {
      return Word.truth(check.holds(value, typeName, Word.fixnum(-1)));
    }
  }

  @Builtin(names = "%STRUCTURE", takes = "type values...", help = "")
  @Primitive
  abstract static class Make extends SubrBody.Variadic {
    @CompilationFinal private long header;
    @CompilationFinal private Assumption isCurrent = Assumption.NEVER_VALID;

    @Specialization
    @ExplodeLoop
    long make(int first) {
      if (constants[0] == Word.UNBOUND) {
        stack.setTop(first + count);
        return typeNamed(stack.get(first)).instance(context, first + 1);
      }
      if (!isCurrent.isValid()) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        StructType type = typeNamed(constants[0]);
        site.code().keep(type.word());
        header = type.header();
        isCurrent = type.isCurrent;
      }
      long structure = heap.newRecord(header, first + count);
      for (int i = 1; i < count; i++) {
        heap.initialize(structure, i - 1, stack.get(first, i));
      }
      return heap.finishRecord(structure, header);
    }

    @TruffleBoundary
    private StructType typeNamed(long name) {
      Map<Symbol, StructType> types = CommonRuntime.of(site).structTypes;
      Symbol symbol = context.symbols.require(name);
      if (!types.containsKey(symbol) && context.symbols.isLatent(symbol.name() + "-P")) {
        types.put(symbol, heap.add(new StructType(symbol, count - 1), 0));
      }
      StructType type = types.get(symbol);
      if (type == null || type.slots.size() != count - 1) {
        throw Fault.of("the structure {} is not defined with these slots", name);
      }
      return type;
    }
  }

  @Builtin(
      names = "COPY-STRUCTURE",
      takes = "structure",
      help = "A new structure with the same values.")
  static final class CopyStructure extends Routine {
    @Override
    protected long run(Call call) {
      StructType type = typeOf(call);
      int first = call.stack.top();
      for (int i = 0; i < type.slots.size(); i++) {
        call.stack.hold(call.heap.slot(call.get(0), i));
      }
      return type.instance(call.context, first);
    }
  }

  @Builtin(names = "%STRUCTURE-NAME", takes = "value", help = "", hasValues = true)
  static final class StructureName extends Routine {
    @Override
    protected long run(Call call) {
      return StructType.ofStructure(call.heap, call.get(0)) == null
          ? Word.NIL
          : typeOf(call).name.word();
    }
  }

  @Builtin(names = "%STRUCTURE-TYPE-P", takes = "name", help = "", hasValues = true)
  static final class StructureTypeP extends Routine {
    @Override
    protected long run(Call call) {
      return isType(call);
    }
  }

  @Builtin(names = "%STRUCTURE-SLOTS", takes = "name", help = "")
  static final class StructureSlots extends Routine {
    @Override
    protected long run(Call call) {
      StructType type = call.runtime.structTypes.get(call.symbol(0));
      int first = call.stack.top();
      (type == null ? List.<Symbol>of() : type.slots).forEach(slot -> call.stack.hold(slot.word()));
      return call.context.lists.ofSlots(first, call.stack.top());
    }
  }

  /** For a type that PRINT-OBJECT has got a method for. */
  @Builtin(names = "%PRINT-STRUCTURES-BY-METHOD", takes = "name", help = "")
  static final class PrintByMethod extends Routine {
    @Override
    protected long run(Call call) {
      for (StructType type : call.runtime.structTypes.values()) {
        type.hasPrinter |= type.isA(call.get(0));
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "%DEFINE-STRUCTURE",
      takes = "type slots included has-printer",
      help = "",
      hasValues = true)
  static final class DefineStructure extends Routine {
    @Override
    protected long run(Call call) {
      return define(call);
    }
  }

  private static StructType typeOf(Call call) {
    StructType type = StructType.ofStructure(call.heap, call.get(0));
    if (type == null) {
      throw Fault.of("{} is not a structure", call.get(0));
    }
    return type;
  }

  /** NIL if not. Else T, or a list of the name of the type that it includes. */
  private static long isType(Call call) {
    StructType type = call.runtime.structTypes.get(call.symbol(0));
    if (type != null && type.isOpaque()) {
      return Word.NIL;
    }
    return type != null && type.included != null
        ? call.heap.cons(type.included.name.word(), Word.NIL)
        : Word.truth(type != null);
  }

  private static long define(Call call) {
    int first = call.stack.top();
    List<Symbol> slots =
        IntStream.range(first, first + call.context.lists.spread(call.get(1)))
            .mapToObj(slot -> call.context.symbols.require(call.stack.get(slot)))
            .toList();
    StructType type =
        new StructType(
            call.symbol(0), slots, call.runtime.structTypes.get(call.symbol(2)), call.isTrue(3));
    StructType earlier =
        call.runtime.structTypes.put(type.name, call.heap.add(type, 1 + slots.size() / 2));
    if (earlier != null) {
      type.hasPrinter |= earlier.hasPrinter;
      earlier.isCurrent.invalidate();
    }
    if (ObjectSystem.of(call.context).classNamed(type.name) != Word.NIL) {
      call.runtime.callBuiltin("%UPDATE-STRUCTURE-CLASS", call.get(0));
    }
    return call.get(0);
  }
}
