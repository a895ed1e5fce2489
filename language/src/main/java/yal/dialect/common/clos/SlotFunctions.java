package yal.dialect.common.clos;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import yal.dialect.common.data.StructType;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;

/** Slots by name and by number. What is not a plain read or write goes to slots.lisp. */
public final class SlotFunctions {
  private static final int ELSEWHERE = -1;

  private SlotFunctions() {}

  /** An inline cache of where a name is in the layouts that one form has met. */
  @GenerateInline(false)
  abstract static class SlotFinder extends Node {
    private final Site site;

    SlotFinder(Site site) {
      this.site = site;
    }

    abstract int execute(long header, long name);

    @Specialization(
        guards = {"header == knownHeader", "name == knownName"},
        assumptions = "isCurrent",
        limit = "6")
    static int cached(
        long header,
        long name,
        @Cached("keep(header)") long knownHeader,
        @Cached("keep(name)") long knownName,
        @Cached("isCurrent(header)") Assumption isCurrent,
        @Cached("search(header, name)") int slot) {
      return slot;
    }

    @Specialization
    final int any(long header, long name) {
      return search(header, name);
    }

    final long keep(long word) {
      site.code().keep(word);
      return word;
    }

    final Assumption isCurrent(long header) {
      return site.context().heap.object(header) instanceof StructType type
          ? type.isCurrent
          : Assumption.NEVER_VALID;
    }

    @TruffleBoundary
    final int search(long header, long name) {
      if (!(site.context().heap.object(header) instanceof StructType type)
          || type.isOpaque()
          || (type instanceof SlotLayout && !type.isCurrent.isValid())) {
        return ELSEWHERE;
      }
      return type.slots.indexOf(site.context().symbols.get(name));
    }
  }

  /** Its first two arguments are an instance or a structure, and the name of a slot. */
  @SuppressWarnings("NullAway.Init")
  abstract static class ByName extends SubrBody.Few {
    @CompilationFinal private ObjectSystem system;
    @Child private SlotFinder finder;

    @Override
    protected final void prepare() {
      system = ObjectSystem.of(context);
      finder = SlotFunctionsFactory.SlotFinderNodeGen.create(site);
    }

    final long storageOf(long object) {
      return system.isInstance(object) ? heap.slot(object, 0) : object;
    }

    final int slotIn(long storage, long slotName) {
      return Word.isRecord(storage) && Word.isSymbol(slotName)
          ? finder.execute(heap.header(storage), slotName)
          : ELSEWHERE;
    }

    @TruffleBoundary
    final long byLibrary(long framePointer, String function, long... arguments) {
      return system.runtime.outside(
          this, framePointer, () -> system.runtime.callBuiltin(function, arguments));
    }
  }

  @Builtin(
      names = "SLOT-VALUE",
      takes = "object name",
      help = "The value in the slot of that name.")
  static final class SlotValue extends ByName {
    private final BranchProfile wasUnusual = BranchProfile.create();

    @Override
    protected long execute(
        VirtualFrame frame, long object, long slotName, long third, long fourth) {
      long storage = storageOf(object);
      int slot = slotIn(storage, slotName);
      long value = slot == ELSEWHERE ? Word.UNBOUND : heap.slot(storage, slot);
      if (value != Word.UNBOUND) {
        return value;
      }
      wasUnusual.enter();
      return byLibrary(framePointer(frame), "%SLOT-VALUE", object, slotName);
    }
  }

  @Builtin(names = "%SET-SLOT-VALUE", takes = "object name value", help = "")
  static final class SetSlotValue extends ByName {
    private final BranchProfile wasUnusual = BranchProfile.create();

    @Override
    protected long execute(
        VirtualFrame frame, long object, long slotName, long value, long fourth) {
      long storage = storageOf(object);
      int slot = slotIn(storage, slotName);
      if (slot != ELSEWHERE) {
        heap.setSlot(storage, slot, value);
        return value;
      }
      wasUnusual.enter();
      return byLibrary(framePointer(frame), "%STORE-SLOT-VALUE", object, slotName, value);
    }
  }

  @Builtin(
      names = "SLOT-BOUNDP",
      takes = "object name",
      help = "Whether the slot of that name has a value.")
  static final class SlotBoundp extends ByName {
    @Override
    protected long execute(
        VirtualFrame frame, long object, long slotName, long third, long fourth) {
      long storage = storageOf(object);
      int slot = slotIn(storage, slotName);
      return slot != ELSEWHERE
          ? Word.truth(heap.slot(storage, slot) != Word.UNBOUND)
          : byLibrary(framePointer(frame), "%SLOT-BOUNDP", object, slotName);
    }
  }

  /** Its first two arguments are an instance and the number of a slot. */
  @SuppressWarnings("NullAway.Init")
  abstract static class ByNumber extends SubrBody.Few {
    @CompilationFinal private ObjectSystem system;

    @Override
    protected final void prepare() {
      system = ObjectSystem.of(context);
    }

    final int slotOf(long instance, long index) {
      SlotLayout layout = system.layoutOf(instance);
      if (layout == null || !Word.isIndex(index, layout.size)) {
        throw Fault.of("{} has no slot number {}", instance, index);
      }
      return (int) Word.indexValue(index);
    }
  }

  @Builtin(names = "%STORED", takes = "instance index otherwise", help = "")
  @Primitive(inert = true)
  static final class Stored extends ByNumber {
    @Override
    protected long execute(
        VirtualFrame frame, long instance, long index, long otherwise, long fourth) {
      int slot = slotOf(instance, index);
      long value = heap.slot(heap.slot(instance, 0), slot);
      return value == Word.UNBOUND ? otherwise : value;
    }
  }

  /** Without a value, makes the slot unbound. */
  @Builtin(names = "%STORE", takes = "instance index [value]", help = "")
  @Primitive(inert = true)
  static final class Store extends ByNumber {
    @Override
    protected long execute(VirtualFrame frame, long instance, long index, long value, long fourth) {
      int slot = slotOf(instance, index);
      heap.setSlot(heap.slot(instance, 0), slot, value);
      return instance;
    }
  }
}
