package yal.dialect.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import yal.tools.step.SharedObjects;
import yal.tools.step.Shown;
import yal.tools.step.identity.Identity;

/** Binds each shared object to a name, as in {@code (LET ((SAME1 '(A))) (EQ SAME1 SAME1))}. */
final class SharedNames {
  private record Named(String name, Shown form) {}

  private final SharedObjects sharing;
  private final Map<Identity, String> names = new HashMap<>();
  private final Set<Identity> unfinished = new HashSet<>();

  /** Each may use the ones before it. */
  private final List<Named> definitions = new ArrayList<>();

  private int lastNumber;
  private boolean isWritable = true;

  private SharedNames(SharedObjects sharing) {
    this.sharing = sharing;
  }

  static @Nullable Shown write(Shown text, SharedObjects sharing, boolean isFig1) {
    SharedNames writer = new SharedNames(sharing);
    Shown shown = writer.form(text);
    for (Named named : writer.definitions.reversed()) {
      shown =
          DynamicWriter.let(isFig1, List.of(Shown.text(named.name)), List.of(named.form), shown);
    }
    return writer.isWritable ? shown : null;
  }

  private Shown form(Shown whole) {
    return sharing.change(
        whole,
        text ->
            switch (text.role) {
              case NONE -> text.map(this::form);
              case QUOTATION -> quoted(text.parts().getFirst());
              case MAKER, LOCAL_MAKER -> named(text, each -> each.map(this::form));
              case DATUM, SOURCE, SEALED -> unwritable(text);
            });
  }

  /** A form whose value is the datum. */
  private Shown quoted(Shown datum) {
    if (!sharing.isIn(datum)) {
      return quotedAsItIs(datum);
    }
    return sharing.change(
        datum,
        text -> named(text, text.role.isForm() ? each -> each.map(this::form) : this::built));
  }

  /** The same for one with shared objects in it. */
  private Shown built(Shown datum) {
    List<Shown> parts = datum.inFull().parts();
    if (parts.stream().noneMatch(sharing::isIn)) {
      return quotedAsItIs(datum);
    }
    if (!datum.inFull().isList()) {
      return parts.size() == 1 ? quoted(parts.getFirst()) : unwritable(datum);
    }
    int dot = parts.size() - 2;
    if (dot < 1 || !parts.get(dot).isText(".")) {
      return Shown.list(Shown.text("LIST"), parts.stream().map(this::quoted).toList());
    }
    List<Shown> elements = parts.subList(0, dot).stream().map(this::quoted).toList();
    return Shown.consed(elements, quoted(parts.getLast()));
  }

  private static Shown quotedAsItIs(Shown datum) {
    boolean isOwnValue =
        datum.parts().isEmpty() && datum.line(null, Map.of()).text().matches("NIL|-?\\d+|\".*");
    return isOwnValue ? datum : Shown.prefixed("'", datum);
  }

  /** The name of the object if it has one, and else the form that makes it. */
  private Shown named(Shown text, UnaryOperator<Shown> maker) {
    Identity object = sharing.of(text);
    if (object == null) {
      return maker.apply(text);
    }
    if (!names.containsKey(object)) {
      // No form without side effects makes a list that is inside itself.
      Shown form =
          !unfinished.add(object)
              ? null
              : sharing.isOutside(object) ? sharing.formFor(object) : maker.apply(text);
      if (form == null) {
        return unwritable(text);
      }
      names.put(object, freshName());
      definitions.add(new Named(names.get(object), form));
    }
    return Shown.text(names.get(object));
  }

  private String freshName() {
    do {
      lastNumber++;
    } while (!sharing.isFresh("SAME" + lastNumber));
    return "SAME" + lastNumber;
  }

  private Shown unwritable(Shown text) {
    isWritable = false;
    return text;
  }
}
