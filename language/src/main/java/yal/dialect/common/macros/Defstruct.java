package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.JavaMacro;
import yal.dialect.common.runtime.Syntax;
import yal.registry.Builtin;

/**
 * DEFSTRUCT. The body of each accessor and predicate is one primitive, so that it can be inlined.
 */
public final class Defstruct {
  private final Expansion expansion;
  private final StructureOptions options;
  private final StructureLayout layout;
  private final Syntax name;
  private final Syntax object;

  /** A LOCALLY is analyzed and run at once, where a PROGN's forms would be one by one. */
  private final List<Object> forms = list("LOCALLY");

  private Defstruct(Syntax head, List<Syntax> slots, Expansion expansion) {
    this.expansion = expansion;
    options = new StructureOptions(head);
    layout = new StructureLayout(options, slots, expansion);
    name = options.name;
    object = expansion.uninterned("STRUCTURE");
  }

  static Object expand(List<Syntax> arguments, Expansion expansion) {
    boolean isDocumented = arguments.size() > 1 && arguments.get(1).isString();
    Defstruct structure =
        new Defstruct(arguments.getFirst(), Forms.from(isDocumented ? 2 : 1, arguments), expansion);
    List<Object> forms = structure.definitions();
    if (isDocumented) {
      forms.add(list("%SET-NOTE", quote("STRUCTURE"), quote(structure.name), arguments.get(1)));
    }
    forms.add(quote(structure.name));
    return forms;
  }

  private List<Object> definitions() {
    boolean hasPrinter = layout.sequenceType == null && defineType();
    forms.addAll(StructureConstructors.definitions(options, layout, expansion));
    // These come before the accessors, so that a slot named P keeps its own.
    defineCopier();
    definePredicate();
    layout.register(hasPrinter, defineAccessors());
    return forms;
  }

  /** Says whether Lisp code prints the structure. */
  private boolean defineType() {
    Syntax parent = options.argument(":INCLUDE");
    Object printer = printer();
    if (printer == null && layout.inheritsPrinter && parent != null) {
      printer =
          options.has(":PRINT-FUNCTION") || options.has(":PRINT-OBJECT")
              ? list("FUNCTION", "%PRINT-SLOTS")
              : list("%NOTE", quote("PRINTER"), quote(parent));
    }
    if (printer != null) {
      forms.add(list("%SET-NOTE", quote("PRINTER"), quote(name), printer));
    }
    List<Object> slotNames = new ArrayList<>();
    for (StructureSlot slot : layout.slots) {
      slotNames.add(slot.name());
    }
    forms.add(
        list(
            "%DEFINE-STRUCTURE",
            quote(name),
            quote(slotNames),
            quote(parent == null ? NIL : parent),
            printer == null ? NIL : "T"));
    return printer != null;
  }

  /** A function of a structure and a stream, if an option asks for one. */
  private @Nullable Object printer() {
    boolean takesDepth = options.has(":PRINT-FUNCTION");
    Syntax function = options.argument(takesDepth ? ":PRINT-FUNCTION" : ":PRINT-OBJECT");
    if (function == null) {
      return null;
    }
    if (function.startsWith("FUNCTION")) {
      function = function.elements(2, 2, "(FUNCTION name)").getLast();
    }
    Syntax stream = expansion.uninterned("STREAM");
    return list(
        "LAMBDA",
        list(object, stream),
        takesDepth
            ? list(function, object, stream, list("%PRINT-DEPTH", stream))
            : list(function, object, stream));
  }

  private void defineCopier() {
    Syntax copier = options.functionName(":COPIER", "COPY-" + Forms.bareName(name), expansion);
    if (copier != null) {
      define(copier, list(layout.sequenceType == null ? "COPY-STRUCTURE" : "COPY-SEQ", object));
    }
  }

  private void definePredicate() {
    Syntax predicate = options.functionName(":PREDICATE", Forms.bareName(name) + "-P", expansion);
    if (predicate != null && layout.sequenceType == null) {
      define(predicate, list("%STRUCTURE-IS", object, quote(name)));
    } else if (predicate != null && layout.nameIndex >= 0) {
      define(
          predicate,
          list(
              layout.isList() ? "%LIST-NAMED" : "%VECTOR-NAMED",
              object,
              layout.nameIndex,
              quote(name)));
    }
  }

  /** Gives the record of each slot. */
  private List<Object> defineAccessors() {
    String prefix = options.prefix(expansion);
    Syntax value = expansion.uninterned("VALUE");
    List<Object> records = new ArrayList<>();
    for (int i = 0; i < layout.slots.size(); i++) {
      StructureSlot slot = layout.slots.get(i);
      Syntax accessor =
          slot.isNamed() && !options.hasNoPrefix()
              ? expansion.intern(prefix + Forms.bareName(slot.name()))
              : slot.name();
      records.add(slot.record(accessor));
      // An inherited accessor of the same name must go on taking the included structure too.
      if (slot.isNamed() && !slot.inherits(accessor)) {
        define(accessor, layout.reading(object, i));
        if (!slot.isReadOnly()) {
          forms.add(
              list(
                  "DEFUN",
                  list("SETF", accessor),
                  list(value, object),
                  layout.writing(object, i, value)));
        }
      }
    }
    return records;
  }

  private void define(Syntax function, Object body) {
    forms.add(list("DEFUN", function, list(object), body));
  }

  @Builtin(
      names = "DEFSTRUCT",
      takes = "name-and-options &rest slots",
      help =
          "Defines a type with named slots, and MAKE-name, name-P, COPY-name and an accessor for"
              + " each.")
  static final class DefstructMacro extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Defstruct.expand(arguments, expansion);
    }
  }
}
