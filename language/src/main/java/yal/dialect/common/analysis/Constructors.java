package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.ComputedCallNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;

/**
 * MAKE-INSTANCE of a quoted name with constant keywords. The call gets a function of just the
 * values, in which the library has settled the defaults, the checks and the slots.
 */
final class Constructors {
  private Constructors() {}

  /** Null if the call is not of that shape. */
  static @Nullable NodeBuilder builder(OperatorCall call) {
    CompilationUnit unit = call.environment().unit;
    if (call.count() % 2 == 0 || call.environment().check != null || !isQuotedSymbol(call.get(0))) {
      return null;
    }
    List<Syntax> keys = new ArrayList<>();
    List<Syntax> forms = new ArrayList<>();
    for (int i = 1; i < call.count(); i += 2) {
      if (!call.get(i).isSymbol()
          || !Keywords.isKeyword(call.get(i).symbol())
          || call.get(i).name().equals(":ALLOW-OTHER-KEYS")) {
        return null;
      }
      keys.add(call.get(i));
      forms.add(call.get(i + 1));
    }
    long name = call.get(0).rest().first().symbol().word();
    long constructor =
        unit.runtime.callBuiltin("%CONSTRUCTOR", name, FormTree.cells(unit.runtime, keys));
    List<NodeBuilder> values =
        new ArrayList<>(List.of(NodeBuilder.quoted(unit.syntax(constructor, null))));
    values.addAll(Analyzer.operands(forms, call.environment()));
    return destination ->
        new ComputedCallNode(destination, NodeBuilder.arguments(values, destination));
  }

  private static boolean isQuotedSymbol(Syntax form) {
    return form.startsWith("QUOTE")
        && form.rest().isCell()
        && form.rest().first().isSymbol()
        && form.rest().rest().isNil();
  }
}
