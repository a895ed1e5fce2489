package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;

/** PROG1 and its kin, and the macros that pass on multiple values. */
final class Sequencing {
  /** Up to this index, NTH-VALUE binds the values and makes no list of them. */
  private static final int FEW_VALUES = 8;

  private Sequencing() {}

  static Object prog1(List<Syntax> arguments, Expansion expansion) {
    return keeping(arguments.getFirst(), Forms.from(1, arguments), expansion);
  }

  static Object prog2(List<Syntax> arguments, Expansion expansion) {
    return list("PROGN", arguments.getFirst(), prog1(Forms.from(1, arguments), expansion));
  }

  static Object multipleValueProg1(List<Syntax> arguments, Expansion expansion) {
    Object values = list("MULTIPLE-VALUE-LIST", arguments.getFirst());
    return list("VALUES-LIST", keeping(values, Forms.from(1, arguments), expansion));
  }

  static Object multipleValueCall(List<Syntax> arguments) {
    List<Object> lists = new ArrayList<>();
    for (Syntax form : Forms.from(1, arguments)) {
      lists.add(list("MULTIPLE-VALUE-LIST", form));
    }
    return list(
        "APPLY",
        arguments.getFirst(),
        lists.size() == 1 ? lists.getFirst() : cons("APPEND", lists));
  }

  static Object nthValue(List<Syntax> arguments, Expansion expansion) {
    long word = arguments.getFirst().word();
    long index = Word.isFixnum(word) ? Word.fixnumValue(word) : -1;
    if (index < 0 || index > FEW_VALUES) {
      return list("NTH", arguments.getFirst(), list("MULTIPLE-VALUE-LIST", arguments.getLast()));
    }
    List<Object> values = new ArrayList<>();
    while (values.size() <= index) {
      values.add(expansion.temporary("VALUE"));
    }
    return list("MULTIPLE-VALUE-BIND", values, arguments.getLast(), values.getLast());
  }

  private static Object keeping(Object first, List<Syntax> more, Expansion expansion) {
    Syntax value = expansion.temporary("VALUE");
    return list("LET", list(list(value, first)), spliced(more), value);
  }
}
