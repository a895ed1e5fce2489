package yal.dialect.lisp15;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.eval.Eval;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.nodes.LispNode;
import yal.nodes.subr.Subr;
import yal.registry.Declaration;
import yal.registry.Registry;
import yal.values.Definition;

/** Gives each builtin the kind that it has in the manual's appendix A, where that is not YAL's. */
final class ManualKinds {
  private static final Map<String, Set<String>> NAMES_BY_KIND =
      Map.of(
          "SUBR", Lisp15.names("PROG2 RETURN"),
          "FSUBR", Lisp15.names("LIST LOGAND LOGOR LOGXOR MAX MIN PLUS TIMES"),
          "FEXPR", Lisp15.names("CONC CSETQ SELECT"),
          "EXPR",
              Lisp15.names(
                  """
                  CSET DEFINE DEFLIST FLAG OPDEFINE PRINTPROP PUNCHDEF PUNCHLAP READLAP REMFLAG TRACE
                  TRACESET UNTRACE UNTRACESET
                  """));

  /**
   * A builtin that evaluates all its arguments, with a kind that says whether APPLY may call it.
   */
  private record Reclassified(Definition builtin, boolean takesValues) implements Fsubr {
    @Override
    public LispNode specialize(Form form) {
      return Eval.application(builtin, form);
    }

    @Override
    public @Nullable Subr asSubr() {
      return builtin instanceof Subr subr ? subr : null;
    }

    @Override
    public String kind() {
      return takesValues ? "SUBR" : "FSUBR";
    }

    @Override
    public boolean evaluatesArguments() {
      return true;
    }
  }

  private ManualKinds() {}

  static Registry assign(Registry registry) {
    List<Declaration> builtins = new ArrayList<>();
    for (Declaration builtin : registry.builtins()) {
      // One declaration may have names of two kinds, as NCONC and CONC are.
      Map<String, List<String>> namesByKind = new LinkedHashMap<>();
      for (String name : builtin.names()) {
        namesByKind.computeIfAbsent(kindOf(name, builtin), _ -> new ArrayList<>()).add(name);
      }
      namesByKind.forEach((kind, names) -> builtins.add(declare(builtin, names, kind)));
    }
    return new Registry(builtins);
  }

  private static String kindOf(String name, Declaration builtin) {
    for (Map.Entry<String, Set<String>> kind : NAMES_BY_KIND.entrySet()) {
      if (kind.getValue().contains(name)) {
        return kind.getKey();
      }
    }
    return builtin.kind();
  }

  private static Declaration declare(Declaration builtin, List<String> names, String kind) {
    if (takesValues(kind) == takesValues(builtin.kind())) {
      return builtin.as(builtin.topic(), names, kind);
    }
    return new Declaration(
        builtin.topic(),
        names,
        builtin.takes(),
        kind,
        builtin.help(),
        builtin.isBeyondKernel(),
        builtin.definer().andThen(definition -> new Reclassified(definition, takesValues(kind))));
  }

  private static boolean takesValues(String kind) {
    return kind.equals("SUBR") || kind.equals("EXPR");
  }
}
