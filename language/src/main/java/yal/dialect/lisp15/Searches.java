package yal.dialect.lisp15;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.builtins.lists.Mapping;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.values.Lists;

/** The searches that call a function when they fail. Both compare with EQ. */
final class Searches {
  private Searches() {}

  @Builtin(
      names = "PROP",
      takes = "symbol-or-list indicator missing",
      help = "What comes after the indicator, or else the value of the function missing.")
  abstract static class Prop extends Mapping.WithFallback {
    @Specialization
    long prop(VirtualFrame frame, int first) {
      YalContext context = site.context();
      long holder = stack.get(first);
      if (Word.isSymbol(holder)) {
        Properties.of(context).expose(context.symbols.get(holder));
      }
      long found = PropertyLists.of(site).search(holder, stack.get(first + 1));
      if (found != Word.NIL) {
        return heap.cdr(found);
      }
      long implied = ImpliedProperties.get(context, holder, stack.get(first + 1));
      return orElse(frame, implied == Word.NIL ? implied : heap.cons(implied, Word.NIL));
    }
  }

  @Builtin(
      names = "SASSOC",
      takes = "key pairs missing",
      help =
          "The first pair whose CAR is EQ to the key, or else the value of the function missing.")
  abstract static class Sassoc extends Mapping.WithFallback {
    @Specialization
    long sassoc(VirtualFrame frame, int first) {
      long pairs = stack.get(first + 1);
      long rest = pairs;
      for (int steps = 0; lists.continues(pairs, rest, steps); steps++) {
        long pair = heap.car(rest);
        if (Lists.hasMore(pair) && heap.car(pair) == stack.get(first)) {
          return pair;
        }
        rest = heap.cdr(rest);
      }
      return orElse(frame, Word.NIL);
    }
  }
}
