package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.values.Fault;

/**
 * One element of a structure. In a list or vector, a filler or the type's name has 0 for a name.
 *
 * @param accessors those that the included structures have defined for it
 */
record StructureSlot(Syntax name, Syntax initial, boolean isReadOnly, List<Syntax> accessors) {
  /** Reads {@code name} or {@code (name default :type type :read-only flag)}. */
  static StructureSlot parse(Syntax written, Expansion expansion) {
    List<Syntax> parts = written.isCell() ? written.elements() : List.of(written);
    if (!parts.getFirst().isSymbol()) {
      throw Fault.of("{} cannot be the name of a slot", parts.getFirst().word());
    }
    boolean isReadOnly = false;
    for (int i = 2; i < parts.size(); i += 2) {
      String option = parts.get(i).name();
      // A type is a declaration, and like all others it is not checked.
      if (i + 1 == parts.size() || !(option.equals(":TYPE") || option.equals(":READ-ONLY"))) {
        throw Fault.of(
            "the slot {} is not of the form (name default :TYPE type :READ-ONLY flag)",
            written.word());
      }
      isReadOnly |= option.equals(":READ-ONLY") && !parts.get(i + 1).isNil();
    }
    return new StructureSlot(
        parts.getFirst(),
        parts.size() > 1 ? parts.get(1) : expansion.build(NIL),
        isReadOnly,
        List.of());
  }

  static StructureSlot unnamed(Object initial, Expansion expansion) {
    return new StructureSlot(expansion.build(0), expansion.build(initial), true, List.of());
  }

  /** The reverse of {@link #record}. */
  static StructureSlot recorded(Syntax record) {
    List<Syntax> parts = record.elements();
    return new StructureSlot(
        parts.get(0), parts.get(1), !parts.get(2).isNil(), Forms.from(3, parts));
  }

  /** What a structure that includes this one needs to know. */
  Object record(Syntax accessor) {
    return list(name, initial, isReadOnly ? "T" : NIL, accessor, spliced(accessors));
  }

  boolean isNamed() {
    return name.isSymbol();
  }

  boolean inherits(Syntax accessor) {
    for (Syntax inherited : accessors) {
      if (inherited.word() == accessor.word()) {
        return true;
      }
    }
    return false;
  }
}
