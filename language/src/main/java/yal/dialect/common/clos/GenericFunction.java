package yal.dialect.common.clos;

import com.oracle.truffle.api.Assumption;
import java.util.Objects;
import yal.dialect.common.data.DispatchingFunction;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.subr.Subr;
import yal.values.Fault;

/** The library works out which function a kind of call runs, and this object remembers that. */
final class GenericFunction extends DispatchingFunction {
  /** So many kinds of call are remembered, and then the tree starts anew. */
  private static final int MOST_REMEMBERED = 4096;

  final ObjectSystem system;

  /** The library's record of the methods and options. */
  final Ref definition;

  private String name = "";
  private int required;
  private int most;
  private Discriminator[] discriminators = {};
  private Branch root = new Branch();
  private Assumption unchanged = Assumption.create("methods unchanged");
  private int remembered;

  GenericFunction(ObjectSystem system, Ref definition) {
    this.system = system;
    this.definition = definition;
    system.register(this);
  }

  void reshape(String newName, int newRequired, int newMost, Discriminator[] newDiscriminators) {
    name = newName;
    required = newRequired;
    most = newMost;
    discriminators = newDiscriminators;
    forget();
  }

  void forget() {
    unchanged.invalidate();
    unchanged = Assumption.create("methods unchanged");
    root = new Branch();
    remembered = 0;
  }

  Assumption unchanged() {
    return unchanged;
  }

  Discriminator[] discriminators() {
    return discriminators;
  }

  Branch root() {
    return root;
  }

  @Override
  public LispNode call(Site site, LispNode[] arguments) {
    return new GenericCallNode(site, this, arguments);
  }

  @Override
  public long choose(int first, int count) {
    return Objects.requireNonNull(leafFor(first, count).function).get();
  }

  /** May run Lisp. The leaf is good until the next allocation. */
  Branch leafFor(int first, int count) {
    if (count < required || (most != Subr.ANY && count > most)) {
      throw Fault.argumentCount(name, required, most, count);
    }
    ValueStack stack = system.runtime.stack;
    Branch known = root;
    for (int i = 0; known != null && i < discriminators.length; i++) {
      known = known.find(discriminators[i].keyOf(stack.get(first + discriminators[i].position)));
    }
    return known != null && known.function != null ? known : compute(first, count);
  }

  @Override
  protected void trace(Tracer tracer) {
    definition.trace(tracer);
    root.trace(tracer);
    for (Discriminator discriminator : discriminators) {
      discriminator.trace(tracer);
    }
  }

  @Override
  public String toString() {
    return "STANDARD-GENERIC-FUNCTION " + name;
  }

  private Branch compute(int first, int count) {
    CommonRuntime runtime = system.runtime;
    Heap heap = runtime.heap;
    Assumption before = unchanged;
    long answer =
        runtime.callBuiltin(
            "%EFFECTIVE-METHOD", word(), runtime.context.lists.ofSlots(first, first + required));
    if (!before.isValid()) {
      return leafFor(first, count);
    }
    if (++remembered > MOST_REMEMBERED) {
      forget();
    }
    Branch leaf = root;
    for (Discriminator discriminator : discriminators) {
      leaf = leaf.findOrAdd(discriminator.keyOf(runtime.stack.get(first + discriminator.position)));
    }
    leaf.function = heap.ref(Word.isCell(answer) ? heap.car(answer) : answer);
    leaf.slot = Word.isCell(answer) ? (int) Word.fixnumValue(heap.cdr(answer)) : Branch.NO_SLOT;
    return leaf;
  }
}
