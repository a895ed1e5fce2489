package yal.tools.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.tools.step.identity.Identity;

/**
 * The text of an expression as a tree. A bound name is settled last, since it may have to change.
 */
public final class Shown {
  /** What a text has to do with the objects in it. */
  public enum Role {
    NONE,
    /** The reader makes the object. */
    DATUM,
    /** The same for a part of the program with which anything may be done. */
    SOURCE,
    /** The text is a form that makes the object. */
    MAKER,
    /** The same, but only inside the bindings that are written around it. */
    LOCAL_MAKER,
    /** Its one part is a datum, and a form with that value could stand in its place. */
    QUOTATION,
    /** Its one part may not see the bindings that are written around it. */
    SEALED;

    public boolean isForm() {
      return this == MAKER || this == LOCAL_MAKER;
    }
  }

  static final String ELLIPSIS = "…";

  public final Role role;

  /** The object that the text stands for. For a list, the cell of each element. */
  final List<Identity> objects;

  private final String open;
  private final List<Shown> parts;
  private final String close;
  private @Nullable Binding binding;

  /** The same datum with its parts told apart, as {@code (QUOTE A)} is for {@code 'A}. */
  private @Nullable Shown full;

  private Shown(String open, List<Shown> parts, String close, Role role, List<Identity> objects) {
    this.open = open;
    this.parts = parts;
    this.close = close;
    this.role = role;
    this.objects = objects;
  }

  public static Shown text(String text) {
    return group(text, List.of(), "");
  }

  static Shown name(String text, Binding binding) {
    Shown name = text(text);
    name.binding = binding;
    return name;
  }

  public static Shown elided() {
    return text(ELLIPSIS);
  }

  /** Parts with blanks between them. */
  public static Shown group(String open, List<Shown> parts, String close) {
    return new Shown(open, parts, close, Role.NONE, List.of());
  }

  public static Shown list(List<Shown> parts) {
    return group("(", parts, ")");
  }

  public static Shown list(Shown... parts) {
    return list(List.of(parts));
  }

  public static Shown list(Shown head, List<Shown> rest) {
    return list(Stream.concat(Stream.of(head), rest.stream()).toList());
  }

  public static Shown form(String head, Shown... rest) {
    return list(text(head), List.of(rest));
  }

  /** The form that puts the values of the elements in front of that of the tail. */
  public static Shown consed(List<Shown> elements, Shown tail) {
    Shown shown = tail;
    for (Shown element : elements.reversed()) {
      shown = form("CONS", element, shown);
    }
    return shown;
  }

  public static Shown prefixed(String prefix, Shown part) {
    return group(prefix, List.of(part), "");
  }

  /** The list of a head and a part, written with the prefix that stands for that head. */
  static Shown abbreviated(String prefix, String head, Shown part) {
    return prefixed(prefix, part).meaning(form(head, part));
  }

  /** The prefix is empty for a datum that needs no quote. */
  public static Shown quotation(String prefix, Shown datum) {
    Shown shown = prefix.isEmpty() ? prefixed("", datum) : abbreviated(prefix, "QUOTE", datum);
    return shown.as(Role.QUOTATION, List.of());
  }

  public static Shown sealed(Shown part) {
    return prefixed("", part).as(Role.SEALED, List.of());
  }

  public List<Shown> parts() {
    return parts;
  }

  public boolean isList() {
    return open.equals("(");
  }

  public boolean isText(String text) {
    return parts.isEmpty() && open.equals(text);
  }

  /** Whether it is an atom that was too long to write. */
  public boolean isElided() {
    return open.endsWith(ELLIPSIS);
  }

  /** The same brackets around changed parts. */
  public Shown map(UnaryOperator<Shown> change) {
    return parts.isEmpty() ? this : group(open, parts.stream().map(change).toList(), close);
  }

  /** The same text, for which {@code inFull} can be written if a part of it must be changed. */
  public Shown meaning(Shown inFull) {
    Shown shown = as(role, objects);
    shown.full = inFull;
    return shown;
  }

  public Shown inFull() {
    return full == null ? this : full.as(role, objects);
  }

  /** The same as a part of the program's text. */
  Shown inSource() {
    return role == Role.DATUM ? as(Role.SOURCE, objects) : this;
  }

  /** The same, where a form in it needs a binding that is written further out. */
  public Shown local() {
    return role == Role.MAKER ? as(Role.LOCAL_MAKER, objects) : this;
  }

  Shown as(Role newRole, List<Identity> newObjects) {
    Shown shown = new Shown(open, parts, close, newRole, newObjects);
    shown.binding = binding;
    shown.full = full;
    return shown;
  }

  boolean mentions(Predicate<Identity> test) {
    if (objects.stream().anyMatch(test)) {
      return true;
    }
    for (Shown part : full == null ? parts : full.parts) {
      if (part.mentions(test)) {
        return true;
      }
    }
    return false;
  }

  /** The same, but so that each object in it that passes the test is inside one of its parts. */
  Shown cutAt(Predicate<Identity> test) {
    int cut = 1;
    while (cut < objects.size() && !test.test(objects.get(cut))) {
      cut++;
    }
    if (cut >= objects.size()) {
      return parts.isEmpty() && inFull().parts.stream().anyMatch(part -> part.mentions(test))
          ? inFull()
          : this;
    }
    List<Shown> elements = inFull().parts.subList(role.isForm() ? 1 : 0, inFull().parts.size());
    List<Shown> rest = elements.subList(cut, elements.size());
    Shown shown =
        (role.isForm() ? list(parts.getFirst(), rest) : list(rest))
            .as(role, objects.subList(cut, objects.size()));
    if (role.isForm()) {
      shown = consed(elements.subList(0, cut), shown);
    } else {
      List<Shown> dotted = new ArrayList<>(elements.subList(0, cut));
      dotted.addAll(List.of(text("."), shown));
      shown = list(dotted);
    }
    return shown.as(role, objects.subList(0, 1));
  }

  /** The text, in which {@code marked} is marked and each binding has its suffix. */
  public Step.Line line(@Nullable Shown marked, Map<Binding, String> suffixes) {
    StringBuilder text = new StringBuilder();
    int[] mark = {0, 0};
    write(text, marked, mark, suffixes, 0);
    return new Step.Line(text.toString(), mark[0], mark[1]);
  }

  private void write(
      StringBuilder text,
      @Nullable Shown marked,
      int[] mark,
      Map<Binding, String> suffixes,
      int backquotes) {
    int start = text.length();
    int inside =
        backquotes + (open.equals("`") ? 1 : full != null && open.startsWith(",") ? -1 : 0);
    // A comma cannot be read outside a backquote.
    Shown shown = inside < 0 ? inFull() : this;
    text.append(shown.open).append(binding == null ? "" : suffixes.getOrDefault(binding, ""));
    for (int i = 0; i < shown.parts.size(); i++) {
      text.append(i == 0 ? "" : " ");
      shown.parts.get(i).write(text, marked, mark, suffixes, Math.max(inside, 0));
    }
    text.append(shown.close);
    if (equals(marked)) {
      mark[0] = start;
      mark[1] = text.length();
    }
  }
}
