package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.list;

import java.util.List;
import java.util.Set;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.Fault;

/**
 * Questions about a form, such as whether it has side effects, that let a macro do without a
 * temporary.
 */
final class Forms {
  /** Functions that change nothing, and call nothing of the program's. */
  private static final Set<String> PURE =
      Set.of(
          "+",
          "-",
          "*",
          "/",
          "1+",
          "1-",
          "MOD",
          "REM",
          "ABS",
          "MAX",
          "MIN",
          "ASH",
          "LOGAND",
          "CAR",
          "CDR",
          "CADR",
          "CDDR",
          "FIRST",
          "SECOND",
          "REST",
          "NTH",
          "CONS",
          "LIST",
          "LENGTH",
          "AREF",
          "SVREF",
          "CHAR",
          "ELT",
          "GETHASH",
          "CHAR-CODE",
          "NOT");

  /** A form that is deeper or longer than this counts as having effects. */
  private static final int SMALL = 5;

  private Forms() {}

  /** Whether the form may be evaluated at any time, and any number of times. */
  static boolean isConstant(Syntax form, Expansion expansion) {
    if (form.isSymbol()) {
      return Keywords.isSelfEvaluating(expansion.runtime.context.symbols.get(form.word()));
    }
    return !form.isCell()
        || (form.startsWith("QUOTE") && form.rest().isCell() && form.rest().rest().isNil());
  }

  static boolean isVariable(Syntax form, Expansion expansion) {
    return form.isSymbol() && !expansion.isSymbolMacro(form.word());
  }

  /** Whether the form is sure to change nothing. */
  static boolean isPure(Syntax form, Expansion expansion) {
    return isPure(form.word(), Word.UNBOUND, SMALL, expansion);
  }

  static boolean arePure(List<Syntax> forms, Expansion expansion) {
    return areBlindTo(Word.UNBOUND, forms, expansion);
  }

  /** Whether the forms are sure to change nothing, and not to read the variable. */
  static boolean areBlindTo(long variable, List<Syntax> forms, Expansion expansion) {
    for (Syntax form : forms) {
      if (!isPure(form.word(), variable, SMALL, expansion)) {
        return false;
      }
    }
    return true;
  }

  /** The form if it is constant. Else a new variable, whose binding to the form is added. */
  static Syntax once(Syntax form, String purpose, List<Object> bindings, Expansion expansion) {
    if (isConstant(form, expansion)) {
      return form;
    }
    Syntax temporary = expansion.temporary(purpose);
    bindings.add(list(temporary, form));
    return temporary;
  }

  static List<Syntax> from(int index, List<Syntax> forms) {
    return forms.subList(index, forms.size());
  }

  static Syntax requireVariable(Syntax name) {
    if (!name.isSymbol()) {
      throw Fault.of("{} cannot be a variable, since it is not a symbol", name.word());
    }
    return name;
  }

  /** The name of a symbol without a package, and else the empty string. */
  static String bareName(Syntax symbol) {
    return symbol.isSymbol()
        ? Keywords.bareName(symbol.unit().runtime.context.symbols.get(symbol.word()))
        : "";
  }

  private static boolean isPure(long form, long unread, int depth, Expansion expansion) {
    if (!Word.isCell(form)) {
      return form != unread && !expansion.isSymbolMacro(form);
    }
    Heap heap = expansion.runtime.heap;
    long head = heap.car(form);
    if (depth == 0 || !Word.isSymbol(head) || !expansion.isBuiltin(head)) {
      return false;
    }
    String name = expansion.runtime.context.symbols.get(head).name();
    if (!PURE.contains(name)) {
      return name.equals("QUOTE") || name.equals("FUNCTION");
    }
    long rest = heap.cdr(form);
    for (int i = 0; i < SMALL && Word.isCell(rest); i++) {
      if (!isPure(heap.car(rest), unread, depth - 1, expansion)) {
        return false;
      }
      rest = heap.cdr(rest);
    }
    return rest == Word.NIL;
  }
}
