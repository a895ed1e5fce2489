package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.quote;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;

/** The elements of a structure, and what holds them. */
final class StructureLayout {
  /** More fillers than this are taken for a mistake. */
  private static final int MAX_OFFSET = 10_000;

  final List<StructureSlot> slots = new ArrayList<>();

  /** LIST, VECTOR or (VECTOR type). Null for a structure that is a type of its own. */
  final @Nullable Syntax sequenceType;

  /** Where a list or vector holds the name of its type, or -1. */
  final int nameIndex;

  /** Whether the included structure prints in its own way. */
  boolean inheritsPrinter;

  private final Expansion expansion;
  private final Syntax name;

  StructureLayout(StructureOptions options, List<Syntax> written, Expansion expansion) {
    this.expansion = expansion;
    name = options.name;
    sequenceType =
        options.has(":TYPE") ? requireSequenceType(options.get(":TYPE").getLast()) : null;
    if (options.has(":INCLUDE")) {
      include(options.get(":INCLUDE"));
    }
    if (options.has(":INITIAL-OFFSET")) {
      skip(options.get(":INITIAL-OFFSET").getLast());
    }
    nameIndex = sequenceType != null && options.has(":NAMED") ? slots.size() : -1;
    if (nameIndex >= 0) {
      slots.add(StructureSlot.unnamed(quote(name), expansion));
    }
    for (Syntax each : written) {
      StructureSlot slot = StructureSlot.parse(each, expansion);
      if (indexOf(slot.name()) >= 0) {
        throw Fault.of("the structure {} has two slots named {}", name.word(), slot.name().word());
      }
      slots.add(slot);
    }
  }

  boolean isList() {
    return sequenceType != null && sequenceType.name().equals("LIST");
  }

  /** That of the slot with this name, or -1. */
  int indexOf(Syntax slotName) {
    String wanted = Forms.bareName(slotName);
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).isNamed() && Forms.bareName(slots.get(i).name()).equals(wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** The form that makes a structure of the forms' values. */
  Object instance(List<Object> values) {
    if (sequenceType == null) {
      return list("%STRUCTURE", quote(name), spliced(values));
    }
    if (!sequenceType.isCell()) {
      return cons(sequenceType, values);
    }
    return list(
        "MAKE-ARRAY",
        values.size(),
        ":ELEMENT-TYPE",
        quote(sequenceType.rest().first()),
        ":INITIAL-CONTENTS",
        cons("LIST", values));
  }

  Object reading(Object structure, int index) {
    if (sequenceType == null) {
      return list("%SLOT", structure, quote(name), index);
    }
    return isList() ? list("NTH", index, structure) : list("AREF", structure, index);
  }

  Object writing(Object structure, int index, Object value) {
    return sequenceType == null
        ? list("%SET-SLOT", structure, quote(name), index, value)
        : list("SETF", reading(structure, index), value);
  }

  /** Keeps the layout for {@link #include}. Each record is from {@link StructureSlot#record}. */
  void register(boolean hasPrinter, List<Object> records) {
    Syntax entry = expansion.build(list(kind(), hasPrinter ? "T" : NIL, spliced(records)));
    Register.STRUCTURES.put(expansion.runtime, name.word(), entry.word());
  }

  private String kind() {
    return sequenceType == null ? NIL : isList() ? "LIST" : "VECTOR";
  }

  private void include(List<Syntax> option) {
    Syntax parent = option.get(1);
    List<Syntax> entry =
        expansion.hold(Register.STRUCTURES.get(expansion.runtime, parent.word())).elements();
    if (entry.isEmpty() || parent.word() == name.word()) {
      throw Fault.of(
          "{} cannot include {}, which is not another structure", name.word(), parent.word());
    }
    if (!entry.getFirst().name().equals(kind())) {
      throw Fault.of("{} cannot include {}, which has another :TYPE", name.word(), parent.word());
    }
    inheritsPrinter = !entry.get(1).isNil();
    for (Syntax record : Forms.from(2, entry)) {
      slots.add(StructureSlot.recorded(record));
    }
    for (Syntax each : Forms.from(2, option)) {
      StructureSlot changed = StructureSlot.parse(each, expansion);
      int index = indexOf(changed.name());
      if (index < 0) {
        throw Fault.of("the structure {} has no slot {}", parent.word(), changed.name().word());
      }
      StructureSlot old = slots.get(index);
      slots.set(
          index,
          new StructureSlot(
              old.name(),
              changed.initial(),
              old.isReadOnly() || changed.isReadOnly(),
              old.accessors()));
    }
  }

  private void skip(Syntax offset) {
    long count = Word.isFixnum(offset.word()) ? Word.fixnumValue(offset.word()) : -1;
    if (count < 0 || count > MAX_OFFSET) {
      throw Fault.of(
          "the :INITIAL-OFFSET {} is not an integer from 0 to " + MAX_OFFSET, offset.word());
    }
    for (int i = 0; i < count; i++) {
      slots.add(StructureSlot.unnamed(NIL, expansion));
    }
  }

  private static Syntax requireSequenceType(Syntax type) {
    if (type.startsWith("VECTOR")) {
      return type.elements(1, 2, "(VECTOR type)").size() == 1 ? type.first() : type;
    }
    if (!type.name().equals("LIST") && !type.name().equals("VECTOR")) {
      throw Fault.of(
          "the :TYPE of a structure is LIST, VECTOR or (VECTOR type), and not {}", type.word());
    }
    return type;
  }
}
