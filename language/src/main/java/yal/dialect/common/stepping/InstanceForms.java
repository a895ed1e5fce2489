package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.clos.ObjectSystem;
import yal.dialect.common.clos.SlotLayout;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.Shown;

/** Writes an instance of a class as a form that makes one with the same slots. */
final class InstanceForms {

  private InstanceForms() {}

  /** Null unless the value is an instance. */
  static @Nullable SlotLayout layoutOf(YalContext context, long value) {
    return Word.isRecord(value) ? ObjectSystem.of(context).layoutOf(value) : null;
  }

  /** The writer gives a form that has a value. */
  static Shown of(
      YalContext context, long instance, SlotLayout layout, LongFunction<Shown> writer) {
    long storage = context.heap.slot(instance, 0);
    Shown name = writer.apply(layout.name.word());
    Shown variable = Shown.text("INSTANCE");
    List<Shown> initargs = new ArrayList<>(List.of(name));
    List<Shown> stores = new ArrayList<>();
    for (int i = 0; i < layout.slots.size(); i++) {
      long slot = context.heap.slot(storage, i);
      if (slot != Word.UNBOUND) {
        Shown value = writer.apply(slot);
        stores.add(Shown.form("SLOT-VALUE", variable, writer.apply(layout.slots.get(i).word())));
        stores.add(value);
        if (i < layout.initargs().size()) {
          initargs.addAll(List.of(writer.apply(layout.initargs().get(i).word()), value));
        }
      }
    }
    if (initargs.size() == 1 + 2 * layout.slots.size() && !mayHaveOwnMethods(context)) {
      return Shown.list(Shown.text("MAKE-INSTANCE"), initargs);
    }
    Shown blank = Shown.form("ALLOCATE-INSTANCE", Shown.form("FIND-CLASS", name));
    return stores.isEmpty()
        ? blank
        : Shown.form(
            "LET",
            Shown.list(Shown.list(variable, blank)),
            Shown.list(Shown.text("SETF"), stores),
            variable);
  }

  /** A method of the program's could change the values that MAKE-INSTANCE is given. */
  private static boolean mayHaveOwnMethods(YalContext context) {
    return context.symbols.permanent("%*OWN-INITIALIZERS*").globalValue().get() != Word.NIL;
  }
}
