package yal.dialect.common.macros;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.LispString;

/**
 * The name of a DEFSTRUCT and its options, each of which is a list that starts with its keyword.
 */
final class StructureOptions {
  final Syntax name;
  final List<List<Syntax>> constructors = new ArrayList<>();
  private final List<List<Syntax>> others = new ArrayList<>();

  StructureOptions(Syntax written) {
    List<Syntax> parts = written.isCell() ? written.elements() : List.of(written);
    name = parts.getFirst();
    if (!name.isSymbol() || name.isNil()) {
      throw Fault.of("{} cannot be the name of a structure", name.word());
    }
    for (Syntax option : Forms.from(1, parts)) {
      add(option);
    }
    refuseBoth(":PRINT-FUNCTION", ":PRINT-OBJECT");
    refuseBoth(":PRINT-FUNCTION", ":TYPE");
    refuseBoth(":PRINT-OBJECT", ":TYPE");
    if (has(":INITIAL-OFFSET") && !has(":TYPE")) {
      throw Fault.of("the option :INITIAL-OFFSET of DEFSTRUCT needs a :TYPE");
    }
    if (argument(":PREDICATE") != null && has(":TYPE") && !has(":NAMED")) {
      throw Fault.of("a structure with a :TYPE must be :NAMED to have a :PREDICATE");
    }
  }

  boolean has(String keyword) {
    return !get(keyword).isEmpty();
  }

  /** Empty if there is no such option. */
  List<Syntax> get(String keyword) {
    for (List<Syntax> option : others) {
      if (option.getFirst().name().equals(keyword)) {
        return option;
      }
    }
    return List.of();
  }

  /** The option's first argument, unless that is missing or NIL. */
  @Nullable Syntax argument(String keyword) {
    List<Syntax> option = get(keyword);
    return option.size() < 2 || option.get(1).isNil() ? null : option.get(1);
  }

  /** The name that an option gives to a function, or else the usual one. Null if it gives NIL. */
  @Nullable Syntax functionName(String keyword, String usual, Expansion expansion) {
    return get(keyword).size() < 2 ? expansion.intern(usual) : argument(keyword);
  }

  /** Whether each accessor is named by its slot's own symbol, whatever the package. */
  boolean hasNoPrefix() {
    return has(":CONC-NAME") && argument(":CONC-NAME") == null;
  }

  /** What the names of the accessors start with. */
  String prefix(Expansion expansion) {
    Syntax given = argument(":CONC-NAME");
    if (given == null) {
      return has(":CONC-NAME") ? "" : Forms.bareName(name) + "-";
    }
    if (Word.isCharacter(given.word())) {
      return Character.toString(Word.characterCode(given.word()));
    }
    String text =
        given.isSymbol()
            ? Forms.bareName(given)
            : LispString.text(expansion.runtime.heap, given.word());
    if (text == null) {
      throw Fault.of("the :CONC-NAME {} is not a symbol, a string or a character", given.word());
    }
    return text;
  }

  private void add(Syntax written) {
    List<Syntax> option = written.isCell() ? written.elements() : List.of(written);
    String keyword = option.getFirst().name();
    int arguments = option.size() - 1;
    boolean fits =
        switch (keyword) {
          case ":NAMED" -> arguments == 0;
          case ":TYPE", ":INITIAL-OFFSET" -> arguments == 1;
          case ":CONC-NAME", ":COPIER", ":PREDICATE", ":PRINT-FUNCTION", ":PRINT-OBJECT" ->
              arguments <= 1;
          case ":CONSTRUCTOR" -> arguments <= 2;
          case ":INCLUDE" -> arguments >= 1;
          default -> throw Fault.of("{} is not an option of DEFSTRUCT", written.word());
        };
    if (!fits) {
      throw Fault.of("the option {} of DEFSTRUCT has a wrong number of arguments", written.word());
    }
    if (has(keyword)) {
      throw Fault.of("DEFSTRUCT has the option " + keyword + " twice");
    }
    (keyword.equals(":CONSTRUCTOR") ? constructors : others).add(option);
  }

  private void refuseBoth(String one, String other) {
    if (has(one) && has(other)) {
      throw Fault.of("DEFSTRUCT cannot have both " + one + " and " + other);
    }
  }
}
