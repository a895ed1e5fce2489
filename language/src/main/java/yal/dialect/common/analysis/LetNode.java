package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import java.util.Objects;
import yal.dialect.common.runtime.Variable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** Fills slots, and runs a body in which they are variables. */
final class LetNode extends LispNode {
  @Children private final LispNode[] values;
  @Child private LispNode body;

  @CompilationFinal(dimensions = 1)
  private final int[] boxed;

  @CompilationFinal(dimensions = 1)
  private final int[] hidden;

  @CompilationFinal(dimensions = 1)
  private final Ref[] specials;

  LetNode(Site site, LispNode[] values, List<Variable> variables, LispNode body) {
    super(site);
    this.values = values;
    this.body = body;
    List<Variable> special = variables.stream().filter(variable -> variable.isSpecial).toList();
    boxed =
        variables.stream()
            .filter(Variable::needsNewBox)
            .mapToInt(variable -> variable.offset)
            .toArray();
    hidden = special.stream().mapToInt(variable -> variable.offset).toArray();
    specials =
        special.stream()
            .map(variable -> Objects.requireNonNull(variable.name).globalValue())
            .toArray(Ref[]::new);
  }

  @Override
  @ExplodeLoop
  public long execute(VirtualFrame frame) {
    evlis(frame, values, site.top());
    for (int offset : boxed) {
      store(frame, offset, heap.cons(Word.NIL, load(frame, offset), top(frame) + values.length));
    }
    if (specials.length == 0) {
      return body.execute(frame);
    }
    for (int i = 0; i < specials.length; i++) {
      long outer = specials[i].get();
      specials[i].set(load(frame, hidden[i]));
      store(frame, hidden[i], outer);
    }
    try {
      return body.execute(frame);
    } finally {
      restore(frame);
    }
  }

  @ExplodeLoop
  private void restore(VirtualFrame frame) {
    for (int i = specials.length - 1; i >= 0; i--) {
      specials[i].set(load(frame, hidden[i]));
    }
  }
}
