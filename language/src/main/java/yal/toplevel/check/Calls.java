package yal.toplevel.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.nodes.subr.Subr;
import yal.registry.Arity;
import yal.syntax.Span;
import yal.values.Fault;

/** The functions that a program defines and those that it calls, to be compared at the end. */
public final class Calls {
  /** The count of a function that is named, as in {@code #'f}, and not called. */
  public static final int NOT_CALLED = -1;

  public static final Arity ANY_COUNT = new Arity(0, Subr.ANY);

  /**
   * A use of a name as a function.
   *
   * @param variables names that are known to be variables there
   */
  public record CallSite(String name, int count, Span place, Collection<String> variables) {}

  final List<CallSite> calls = new ArrayList<>();
  final Map<String, Set<Arity>> definitions = new HashMap<>();

  /** Names that may get a function in a way that only running the program would show. */
  final Set<String> possible = new HashSet<>();

  public void add(CallSite call) {
    calls.add(call);
  }

  /** A name may be defined several times. A call that fits any of the definitions passes. */
  public void define(String name, Arity arity) {
    definitions.computeIfAbsent(name, _ -> new LinkedHashSet<>()).add(arity);
  }

  public boolean isDefined(String name) {
    return definitions.containsKey(name);
  }

  public void allow(String name) {
    possible.add(name);
  }

  /** The error of giving that count to a function with these definitions, if it is one. */
  public static @Nullable Fault miscount(String name, int count, Collection<Arity> arities) {
    Fault fault = null;
    for (Arity arity : arities) {
      if (count == NOT_CALLED
          || (count >= arity.min() && (arity.max() == Subr.ANY || count <= arity.max()))) {
        return null;
      }
      fault = Fault.argumentCount(name, arity.min(), arity.max(), count);
    }
    return fault;
  }
}
