package yal.dialect.common.clos;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.StructType;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Symbol;

/** Instances, their layouts and the names of classes, for the library. */
public final class InstanceFunctions {
  private InstanceFunctions() {}

  /** A slot is unbound if its value is missing, or is the layout. */
  @Builtin(names = "%NEW-INSTANCE", takes = "layout values...", help = "")
  @Primitive
  static final class NewInstance extends SubrBody.Variadic {
    @CompilationFinal private long instanceHeader;
    @CompilationFinal private @Nullable SlotLayout constant;

    @Override
    protected void prepare() {
      instanceHeader = ObjectSystem.of(context).instanceHeader;
      constant =
          Word.isObject(constants[0])
                  && heap.object(constants[0]) instanceof SlotLayout layout
                  && layout.size == count - 1
              ? layout
              : null;
    }

    @Override
    @ExplodeLoop
    protected long execute(VirtualFrame frame, int first) {
      long storage;
      if (constant == null) {
        storage = emptyStorage(first);
      } else {
        long header = Word.recordHeader(constant.index(), constant.size);
        storage = heap.newRecord(header, first + count);
        for (int i = 1; i < count; i++) {
          long value = stack.get(first, i);
          heap.initialize(storage, i - 1, value == constants[0] ? Word.UNBOUND : value);
        }
        storage = heap.finishRecord(storage, header);
      }
      stack.set(first, storage);
      long instance = heap.newRecord(instanceHeader, first + 1);
      heap.initialize(instance, 0, stack.get(first));
      return heap.finishRecord(instance, instanceHeader);
    }

    @TruffleBoundary
    private long emptyStorage(int first) {
      long word = stack.get(first);
      if (!Word.isObject(word) || !(heap.object(word) instanceof SlotLayout layout)) {
        throw Fault.of("{} is not a layout", word);
      }
      long storage = heap.newRecord(layout.header(), first + count);
      for (int i = 0; i < layout.size; i++) {
        long value = i + 1 < count ? stack.get(first, i + 1) : word;
        heap.initialize(storage, i, value == word ? Word.UNBOUND : value);
      }
      return heap.finishRecord(storage, layout.header());
    }
  }

  /** A builtin of one value, which may be an instance. */
  @SuppressWarnings("NullAway.Init")
  abstract static class OfValue extends SubrBody.Unary {
    @CompilationFinal ObjectSystem system;

    @Override
    protected final void prepare() {
      system = ObjectSystem.of(context);
    }
  }

  /** The class of an instance, and of any other value the name of its class or record. */
  @Builtin(names = "%CLASS-OR-NAME", takes = "value", help = "")
  @Primitive(inert = true)
  static final class ClassOrName extends OfValue {
    @Override
    protected long execute(VirtualFrame frame, long value) {
      SlotLayout layout = system.layoutOf(value);
      if (layout != null) {
        return layout.owner.get();
      }
      if (!Word.isRecord(value) || Word.isComplex(value)) {
        return system.builtinClasses.nameOf(value);
      }
      return heap.typeOf(value) instanceof StructType type
          ? type.name.word()
          : system.builtinClasses.nameOf(Word.recordType(heap.header(value)));
    }
  }

  @Builtin(names = "%LAYOUT-OF", takes = "value", help = "")
  @Primitive(inert = true)
  static final class LayoutOf extends OfValue {
    @Override
    protected long execute(VirtualFrame frame, long value) {
      return system.isInstance(value)
          ? Word.recordType(heap.header(heap.slot(value, 0)))
          : Word.NIL;
    }
  }

  @Builtin(names = "%CLASS-NAMED", takes = "name", help = "")
  @Primitive(inert = true)
  static final class ClassNamed extends OfValue {
    @Override
    protected long execute(VirtualFrame frame, long className) {
      return system.classNamed(context.symbols.require(className));
    }
  }

  /** TYPEP of the constant name of a class that DEFCLASS has made, with an inline cache. */
  @Builtin(names = "%CLASS-TYPEP", takes = "value name", help = "")
  @SuppressWarnings("NullAway.Init")
  abstract static class ClassTypep extends SubrBody.Binary {
    @CompilationFinal ObjectSystem system;

    @Override
    protected final void prepare() {
      system = ObjectSystem.of(context);
    }

    @Specialization(
        guards = {"isPlain", "keyOf(value) == known"},
        assumptions = "unchanged",
        limit = "8")
    long cached(
        long value,
        long className,
        @Cached("keep(value)") long known,
        @Cached("classesUnchanged()") Assumption unchanged,
        @Cached("isPlain(value)") boolean isPlain,
        @Cached("search(value)") boolean holds) {
      return Word.truth(holds);
    }

    @Specialization
    long any(VirtualFrame frame, long value, long className) {
      return byLibrary(framePointer(frame), value, className);
    }

    final long keyOf(long value) {
      return system.keyOf(value);
    }

    final long keep(long value) {
      site.code().keep(system.keyOf(value));
      return system.keyOf(value);
    }

    @NeverDefault
    final Assumption classesUnchanged() {
      return Word.isSymbol(constants[1]) && target() != Word.NIL
          ? system.classesUnchanged()
          : Assumption.NEVER_VALID;
    }

    /** Classes, methods and generic functions are of standard classes too, but have no layout. */
    final boolean isPlain(long value) {
      StructType type = system.isInstance(value) ? null : StructType.of(heap, value);
      return type != null ? !type.isOpaque() : keyOf(value) != system.builtinClasses.generic;
    }

    final boolean search(long value) {
      SlotLayout layout = system.layoutOf(value);
      return layout != null && layout.inherits(heap, target());
    }

    private long target() {
      return system.classNamed(context.symbols.get(constants[1]));
    }

    @TruffleBoundary
    private long byLibrary(long framePointer, long value, long className) {
      if (system.isInstance(value) && Word.isSymbol(constants[1]) && target() != Word.NIL) {
        return Word.truth(search(value));
      }
      return system.runtime.outside(
          this, framePointer, () -> system.runtime.callBuiltin("TYPEP", value, className));
    }
  }

  @Builtin(names = "%NAME-CLASS", takes = "name class", help = "")
  static final class NameClass extends Routine {
    @Override
    protected long run(Call call) {
      ObjectSystem.of(call.context).setClassNamed(call.symbol(0), call.get(1));
      return call.get(1);
    }
  }

  @Builtin(names = "%FORGET-CACHES", takes = "", help = "")
  static final class ForgetCaches extends Routine {
    @Override
    protected long run(Call call) {
      ObjectSystem.of(call.context).forgetCaches();
      return Word.NIL;
    }
  }

  @Builtin(names = "%NEW-LAYOUT", takes = "class name slot-names", help = "")
  static final class NewLayout extends Routine {
    @Override
    protected long run(Call call) {
      ObjectSystem.of(call.context).requireClass(call.get(0));
      int first = call.stack.top();
      List<Symbol> slots =
          IntStream.range(first, first + call.context.lists.spread(call.get(2)))
              .mapToObj(slot -> call.context.symbols.require(call.stack.get(slot)))
              .toList();
      return call.heap
          .add(
              new SlotLayout(call.symbol(1), slots, call.heap.ref(call.get(0))),
              1 + slots.size() / 2)
          .word();
    }
  }

  @Builtin(names = "%SET-LAYOUT-INITARGS", takes = "layout keys...", help = "")
  static final class SetLayoutInitargs extends Routine {
    @Override
    protected long run(Call call) {
      call.object(0, SlotLayout.class, "a layout").initargs =
          IntStream.range(1, call.count).mapToObj(call::symbol).toList();
      return Word.NIL;
    }
  }

  @Builtin(names = "%RETIRE-LAYOUT", takes = "layout", help = "")
  static final class RetireLayout extends Routine {
    @Override
    protected long run(Call call) {
      call.object(0, SlotLayout.class, "a layout").isCurrent.invalidate();
      ObjectSystem.of(call.context).forgetCaches();
      return Word.NIL;
    }
  }

  @Builtin(names = "%LAYOUT-SLOTS", takes = "layout", help = "")
  static final class LayoutSlots extends Routine {
    @Override
    protected long run(Call call) {
      int first = call.stack.top();
      call.object(0, SlotLayout.class, "a layout")
          .slots
          .forEach(slot -> call.stack.hold(slot.word()));
      return call.context.lists.ofSlots(first, call.stack.top());
    }
  }

  @Builtin(names = "%SWAP-STORAGE", takes = "instance other", help = "")
  static final class SwapStorage extends Routine {
    @Override
    protected long run(Call call) {
      ObjectSystem system = ObjectSystem.of(call.context);
      if (!system.isInstance(call.get(0)) || !system.isInstance(call.get(1))) {
        throw Fault.of("{} and {} are not both instances", call.get(0), call.get(1));
      }
      long storage = call.heap.slot(call.get(0), 0);
      call.heap.setSlot(call.get(0), 0, call.heap.slot(call.get(1), 0));
      call.heap.setSlot(call.get(1), 0, storage);
      return call.get(0);
    }
  }
}
