package yal.dialect.common.clos;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.StructType;
import yal.dialect.common.packages.StandardNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.Symbol;

/** A context's classes by name, and what all its caches of classes depend on. */
public final class ObjectSystem implements RootSet {
  /** A standard class is made on first use, and should not take the program's room. */
  private static final int CELLS_OF_STANDARD_CLASS = 24;

  /** The field of the library's record of a class that tells its metaclass from others. */
  private static final int KEY_OF_CLASS = 1;

  final CommonRuntime runtime;
  final BuiltinClasses builtinClasses;
  final long instanceHeader;
  private final Heap heap;
  private final Map<Symbol, Ref> classes = new HashMap<>();
  private final Set<String> paidFor = new HashSet<>();
  private final Set<GenericFunction> generics = Collections.newSetFromMap(new WeakHashMap<>());
  private long classHeader;
  private Assumption classesUnchanged = Assumption.create("classes unchanged");

  private ObjectSystem(YalContext context) {
    runtime = CommonRuntime.of(context);
    heap = context.heap;
    builtinClasses = new BuiltinClasses(runtime);
    StructType instances =
        new StructType(context.symbols.permanent("%INSTANCE"), 1) {
          @Override
          public String describe(Heap heap, long instance) {
            return ((SlotLayout) heap.typeOf(heap.slot(instance, 0))).name.name();
          }
        };
    runtime.structTypes.put(instances.name, heap.add(instances, 0));
    instanceHeader = instances.header();
  }

  /** Never collects. */
  public static ObjectSystem of(YalContext context) {
    return context.part(
        ObjectSystem.class, _ -> context.heap.addRootSet(new ObjectSystem(context)));
  }

  public boolean isInstance(long word) {
    return Word.isRecord(word) && heap.header(word) == instanceHeader;
  }

  /** Null unless the value is an instance. */
  public @Nullable SlotLayout layoutOf(long word) {
    return isInstance(word) ? (SlotLayout) heap.typeOf(heap.slot(word, 0)) : null;
  }

  /** Values with the same key are of the same class. */
  long keyOf(long word) {
    if (!Word.isRecord(word) || Word.isComplex(word)) {
      return builtinClasses.nameOf(word);
    }
    long header = heap.header(word);
    if (header == instanceHeader) {
      return heap.header(heap.slot(word, 0));
    }
    return header == classHeader ? heap.slot(word, KEY_OF_CLASS) : header;
  }

  /** The class of that name, or NIL. The library makes a standard class when it is asked for. */
  @TruffleBoundary
  public long classNamed(Symbol name) {
    Ref found = classes.get(name);
    return found == null ? Word.NIL : found.get();
  }

  void setClassNamed(Symbol name, long value) {
    if (value != Word.NIL) {
      requireClass(value);
    }
    Ref earlier = value == Word.NIL ? classes.remove(name) : classes.put(name, heap.ref(value));
    if (earlier != null) {
      forgetCaches();
    } else if (StandardNames.has(name.name()) && paidFor.add(name.name())) {
      heap.raiseLimit(CELLS_OF_STANDARD_CLASS);
    }
  }

  void requireClass(long value) {
    StructType type = StructType.of(heap, value);
    if (type == null || !type.isOpaque() || !type.name.name().equals("%CLASS")) {
      throw Fault.wrongType(value, "CLASS");
    }
    classHeader = type.header();
  }

  void register(GenericFunction function) {
    generics.add(function);
  }

  Assumption classesUnchanged() {
    return classesUnchanged;
  }

  void forgetCaches() {
    classesUnchanged.invalidate();
    classesUnchanged = Assumption.create("classes unchanged");
    generics.forEach(GenericFunction::forget);
  }

  @Override
  public void traceRoots(Tracer tracer) {
    classes.forEach(
        (name, found) -> {
          tracer.trace(name.word());
          found.trace(tracer);
        });
  }
}
