package yal.dialect.common.clos;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KnownCallNode;
import yal.dialect.common.runtime.Template;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;

/**
 * A call of a generic function. An inline cache calls the effective method directly for the first
 * few kinds of arguments, so that the compiler can inline it here. An accessor is not even called.
 */
final class GenericCallNode extends LispNode {
  private static final int MOST_CASES = 6;

  private final GenericFunction function;
  private final ObjectSystem system;
  @Children private final LispNode[] arguments;
  @Children private CachedCall[] cases = {};

  /** Calls what the function's own tree has, once the cases are used up. */
  @Child private @Nullable FunctionCaller anyCase;

  @CompilationFinal private Assumption unchanged = Assumption.NEVER_VALID;

  @CompilationFinal(dimensions = 1)
  private Discriminator[] discriminators = {};

  GenericCallNode(Site site, GenericFunction function, LispNode[] arguments) {
    super(site);
    this.function = function;
    this.arguments = arguments;
    system = function.system;
    site.code().keep(function.word());
  }

  @Override
  @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
  public long execute(VirtualFrame frame) {
    evlis(frame, arguments, site.top());
    if (unchanged.isValid()) {
      for (CachedCall each : cases) {
        if (each.applies(frame)) {
          return each.execute(frame);
        }
      }
      if (anyCase != null) {
        return callAny(frame, anyCase);
      }
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    return addCase(frame);
  }

  private long addCase(VirtualFrame frame) {
    publishTop(frame, arguments.length);
    Branch leaf = leafFor(framePointer(frame), top(frame));
    if (!unchanged.isValid()) {
      unchanged = function.unchanged();
      discriminators = function.discriminators();
      cases = new CachedCall[0];
      anyCase = null;
    }
    long method = Objects.requireNonNull(leaf.function).get();
    Template template = Template.of(heap, method);
    if (template == null || cases.length == MOST_CASES) {
      anyCase = insert(FunctionCaller.create(site, arguments.length));
      return callAny(frame, anyCase);
    }
    CachedCall added = insert(new CachedCall(frame, template, method, leaf.slot));
    cases = Arrays.copyOf(cases, cases.length + 1);
    cases[cases.length - 1] = added;
    return added.execute(frame);
  }

  @ExplodeLoop
  private long callAny(VirtualFrame frame, FunctionCaller caller) {
    Branch leaf = function.root();
    for (Discriminator discriminator : discriminators) {
      leaf =
          leaf == null
              ? null
              : leaf.find(discriminator.keyOf(load(frame, site.top() + discriminator.position)));
    }
    if (leaf == null || leaf.function == null) {
      publishTop(frame, arguments.length);
      leaf = leafFor(framePointer(frame), top(frame));
    }
    if (leaf.slot != Branch.NO_SLOT && arguments.length == 1) {
      long value = heap.slot(heap.slot(load(frame, site.top()), 0), leaf.slot);
      if (value != Word.UNBOUND) {
        return value;
      }
    }
    // The caller wants the function in the slot before the arguments.
    for (int i = arguments.length; i > 0; i--) {
      store(frame, site.top() + i, load(frame, site.top() + i - 1));
    }
    long method = Objects.requireNonNull(leaf.function).get();
    store(frame, site.top(), method);
    return caller.callForValues(frame, method);
  }

  @TruffleBoundary
  private Branch leafFor(long framePointer, int first) {
    Branch[] found = new Branch[1];
    system.runtime.outside(
        this,
        framePointer,
        () -> {
          found[0] = function.leafFor(first, arguments.length);
          return Word.NIL;
        });
    return found[0];
  }

  /** One kind of call. Its arguments are in their slots already. */
  private final class CachedCall extends LispNode {
    @CompilationFinal(dimensions = 1)
    private final long[] keys;

    /** Which of the keys are those of instances, for which a shorter test will do. */
    @CompilationFinal(dimensions = 1)
    private final boolean[] isInstance;

    private final int slot;
    private final BranchProfile wasUnbound = BranchProfile.create();
    @Child private LispNode call;

    CachedCall(VirtualFrame frame, Template template, long method, int slot) {
      super(GenericCallNode.this.site);
      this.slot = slot;
      keys = new long[discriminators.length];
      isInstance = new boolean[keys.length];
      for (int i = 0; i < keys.length; i++) {
        long value = load(frame, site.top() + discriminators[i].position);
        keys[i] = discriminators[i].keyOf(value);
        isInstance[i] = system.isInstance(value) && !discriminators[i].hasObjects();
        site.code().keep(keys[i]);
      }
      LispNode[] values = new LispNode[arguments.length];
      Arrays.setAll(values, i -> new SlotNode(site, site.top() + i));
      call = KnownCallNode.call(site, template, values, new ConstantNode(site, method));
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    boolean applies(VirtualFrame frame) {
      for (int i = 0; i < keys.length; i++) {
        long value = load(frame, site.top() + discriminators[i].position);
        if (isInstance[i]
            ? !system.isInstance(value) || heap.header(heap.slot(value, 0)) != keys[i]
            : discriminators[i].keyOf(value) != keys[i]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (slot != Branch.NO_SLOT) {
        long storage = heap.slot(load(frame, site.top() + arguments.length - 1), 0);
        if (arguments.length == 2) {
          long value = load(frame, site.top());
          heap.setSlot(storage, slot, value);
          return value;
        }
        long value = heap.slot(storage, slot);
        if (value != Word.UNBOUND) {
          return value;
        }
        wasUnbound.enter();
      }
      return call.execute(frame);
    }
  }
}
