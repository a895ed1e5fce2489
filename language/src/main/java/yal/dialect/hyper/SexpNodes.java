package yal.dialect.hyper;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.values.Fault;

/** The small nodes that the {@link Compiler} builds. */
final class SexpNodes {
  private SexpNodes() {}

  /** A form that is compiled when it first runs. */
  static final class Lazy extends LispNode {
    private final Supplier<LispNode> compilation;
    @Child private @Nullable LispNode compiled;

    Lazy(Site site, Supplier<LispNode> compilation) {
      super(site);
      this.compilation = compilation;
    }

    @Override
    public long execute(VirtualFrame frame) {
      try {
        if (compiled == null) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          publishTop(frame, 0);
          compiled = insert(compilation.get());
        }
        return compiled.execute(frame);
      } catch (Fault | HeapFullException problem) {
        throw failure(frame, problem);
      }
    }
  }

  /** Section 9's {@code point}. */
  static final class Pointer extends LispNode {
    private final Sexps sexps;
    private final int offset;

    @CompilationFinal(dimensions = 1)
    private final boolean[] takesCar;

    Pointer(Site site, Sexps sexps, Term.Slot slot) {
      super(site);
      this.sexps = sexps;
      offset = slot.offset();
      takesCar = new boolean[slot.path().length()];
      for (int i = 0; i < takesCar.length; i++) {
        takesCar[i] = slot.path().charAt(i) == 'a';
      }
    }

    @Override
    @ExplodeLoop
    public long execute(VirtualFrame frame) {
      long part = load(frame, offset);
      for (boolean car : takesCar) {
        part = car ? sexps.car(part) : sexps.cdr(part);
      }
      return part;
    }

    @Override
    public boolean isInert() {
      return true;
    }
  }

  /** Runs two nodes, with the first value in the slot at its top if the second may collect. */
  private abstract static class OfTwo extends LispNode {
    @Child private LispNode first;
    @Child private LispNode second;

    OfTwo(Site site, LispNode first, LispNode second) {
      super(site);
      this.first = first;
      this.second = second;
    }

    abstract long combine(VirtualFrame frame, long a, long b);

    @Override
    public final long execute(VirtualFrame frame) {
      long a = first.execute(frame);
      if (!second.isInert()) {
        store(frame, site.top(), a);
      }
      return combine(frame, a, second.execute(frame));
    }
  }

  static final class NewPair extends OfTwo {
    private final Sexps sexps;
    private final boolean isAtom;

    NewPair(Site site, Sexps sexps, boolean isAtom, LispNode car, LispNode cdr) {
      super(site, car, cdr);
      this.sexps = sexps;
      this.isAtom = isAtom;
    }

    @Override
    long combine(VirtualFrame frame, long car, long cdr) {
      publishTop(frame, 0);
      return sexps.pair(isAtom, car, cdr);
    }
  }

  static final class Same extends OfTwo {
    Same(Site site, LispNode first, LispNode second) {
      super(site, first, second);
    }

    @Override
    long combine(VirtualFrame frame, long a, long b) {
      return a == b ? Sexps.ONE : Sexps.ZERO;
    }
  }

  static final class Branch extends LispNode {
    private final CountingConditionProfile holds = CountingConditionProfile.create();
    @Child private LispNode test;
    @Child private LispNode then;
    @Child private LispNode otherwise;

    Branch(Site site, LispNode test, LispNode then, LispNode otherwise) {
      super(site);
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return holds.profile(Sexps.isAtom(test.execute(frame)))
          ? then.execute(frame)
          : otherwise.execute(frame);
    }
  }

  /** Fills slots, and then runs the node that uses them. */
  static final class WithValues extends LispNode {
    @Children private final LispNode[] values;
    @Child private LispNode body;

    WithValues(Site site, LispNode[] values, LispNode body) {
      super(site);
      this.values = values;
      this.body = body;
    }

    @Override
    public long execute(VirtualFrame frame) {
      evlis(frame, values, site.top());
      return body.execute(frame);
    }
  }
}
