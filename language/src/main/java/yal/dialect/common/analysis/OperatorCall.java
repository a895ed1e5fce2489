package yal.dialect.common.analysis;

import java.util.List;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;

/** A form whose head is an {@link Operator}, while it is analyzed. */
record OperatorCall(Syntax form, List<Syntax> arguments, Environment environment) {
  int count() {
    return arguments.size();
  }

  Syntax get(int index) {
    return arguments.get(index);
  }

  List<Syntax> from(int index) {
    return arguments.subList(index, count());
  }

  /** Analyzes an argument. A missing one is NIL. */
  NodeBuilder builder(int index) {
    return index < count()
        ? Analyzer.form(get(index), environment)
        : NodeBuilder.constant(Word.NIL);
  }

  NodeBuilder body(int from) {
    return Analyzer.body(from(from), environment);
  }
}
