package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;

/**
 * A builtin as a value, as #'CAR gives it. For each number of arguments it makes a small function
 * that calls the builtin.
 */
public final class BuiltinFunction extends HeapObject {
  private static final int MOST_REMEMBERED = 64;

  final Subr subr;
  private final CommonRuntime runtime;
  private final SubrBody.@Nullable AnyCount direct;

  private final boolean isLeftFold;
  private final Map<Integer, Template> callers = new HashMap<>();

  BuiltinFunction(CommonRuntime runtime, Subr subr) {
    this.runtime = runtime;
    this.subr = subr;
    SubrBody body = subr.bodies().get();
    direct = body instanceof SubrBody.AnyCount anyCount ? anyCount : null;
    isLeftFold = body instanceof SubrBody.LeftFold;
  }

  /** The SUBR that {@code function} is or names, if any. */
  public static @Nullable Subr subrOf(YalContext context, long function) {
    if (Word.isSymbol(function)) {
      return context.symbols.get(function).definition() instanceof Subr subr ? subr : null;
    }
    return Word.isObject(function)
            && context.heap.object(function) instanceof BuiltinFunction builtin
        ? builtin.subr
        : null;
  }

  /** Whether {@code (f a b c)} is {@code (f (f a b) c)} for the function, or for a name's. */
  @TruffleBoundary
  public static boolean isLeftFold(YalContext context, long function) {
    Subr subr = Word.isSymbol(function) ? subrOf(context, function) : null;
    return subr != null
        ? subr.bodies().get() instanceof SubrBody.LeftFold
        : Word.isObject(function)
            && context.heap.object(function) instanceof BuiltinFunction builtin
            && builtin.isLeftFold;
  }

  boolean takesDirectly(int count) {
    return direct != null && count >= subr.min();
  }

  long applyDirectly(int first, int count) {
    return Objects.requireNonNull(direct).apply(runtime.context, first, count);
  }

  /** The stack's top must be up to date. May collect. */
  Template callerFor(int count) {
    Template known = callers.get(count);
    if (known != null) {
      return known;
    }
    if (count > MOST_REMEMBERED) {
      callers.keySet().removeIf(other -> other > MOST_REMEMBERED);
      runtime.heap.makeRoomFor(0);
    }
    Template made =
        CompilationUnit.analyze(
            runtime,
            true,
            unit -> Template.create(unit, subr.name(), Word.NIL, null, new Closure(null), true));
    runtime.heap.addBulk(made, count > MOST_REMEMBERED ? count : 0);
    made.signature = new Signature(count, 0, false);
    made.body =
        NodeBuilder.builtin(
            subr.name(),
            IntStream.range(-count, 0)
                .<NodeBuilder>mapToObj(
                    offset -> destination -> new SlotNode(destination.site(), offset))
                .toList());
    callers.put(count, made);
    return made;
  }

  @Override
  protected void trace(Tracer tracer) {
    callers.values().forEach(caller -> tracer.trace(caller.word()));
  }

  @Override
  public String toString() {
    return "SYSTEM-FUNCTION " + subr.name();
  }
}
