package yal.tools.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.identity.Identity;
import yal.tools.step.identity.IdentityTable;
import yal.values.Fault;
import yal.values.Symbol;
import yal.values.WordStack;

/** Writes values, and cuts those that are too large. Allocates no cells. */
public abstract class DataWriter {
  /** So many parts of a form that is not being reduced are written. */
  static final int MOST_PARTS = 1000;

  /** So many parts of a value are. */
  protected static final int MOST_DATA = 300;

  private static final int MOST_UNSEEN_PARTS = 20_000;
  private static final int LONGEST_ATOM = 400;
  private static final int DEEPEST_VALUE = 12;
  private static final Map<String, String> ABBREVIATIONS =
      Map.of("QUOTE", "'", "QUASIQUOTE", "`", "UNQUOTE", ",", "UNQUOTE-SPLICING", ",@");

  protected final YalContext context;
  protected final Heap heap;

  /** How many more parts may be written. */
  int budget = MOST_PARTS;

  /** The symbols that have been written. */
  final Set<Symbol> symbols = new HashSet<>();

  private final IdentityTable identities;
  private int valueDepth;

  DataWriter(Reducer reducer) {
    context = reducer.context;
    heap = context.heap;
    identities = reducer.compared.identities;
  }

  /** A form that has the value. */
  protected abstract Shown literal(long value);

  /** The prefix that a list of two with this head is written with, or null. */
  protected @Nullable String abbreviation(String head) {
    return ABBREVIATIONS.get(head);
  }

  /** {@link #literal}, cut if it is too large. */
  protected final Shown value(long value) {
    int left = budget;
    budget = valueDepth == 0 ? MOST_PARTS : budget;
    Shown shown = ++valueDepth > DEEPEST_VALUE || budget <= 0 ? Shown.elided() : literal(value);
    budget = --valueDepth == 0 ? left : budget;
    return shown;
  }

  /** Goes through something for what it needs, which takes no room from what is shown. */
  protected final Shown unseen(Supplier<Shown> text) {
    int left = budget;
    budget = MOST_UNSEEN_PARTS;
    Shown shown = text.get();
    budget = left;
    return shown;
  }

  /** Something that is not evaluated, as it is read. */
  protected final Shown data(long value) {
    int left = budget;
    budget = Math.min(budget, MOST_DATA);
    Shown shown = tree(value, Shown.Role.DATUM, (atom, _) -> embedded(atom));
    budget = left - 1;
    return shown;
  }

  /** An atom in something that is not evaluated. */
  protected Shown embedded(long atom) {
    return atom(atom);
  }

  /** An atom as it prints. */
  protected final Shown atom(long atom) {
    noteSymbol(atom);
    boolean isPlain = Word.isSymbol(atom) || Word.isFixnum(atom);
    String text = isPlain ? context.printer.atom(atom, true) : printed(context, LONGEST_ATOM, atom);
    boolean isCut = text.length() > LONGEST_ATOM && text.endsWith("...");
    Shown shown = Shown.text(isCut ? text.substring(0, LONGEST_ATOM) + Shown.ELLIPSIS : text);
    return isPlain ? shown : standingFor(atom, Shown.Role.DATUM, shown);
  }

  /** Says which object a text is of, so that another text of it can be known. */
  protected final Shown standingFor(long value, Shown.Role role, Shown text) {
    Identity object = identities.of(value);
    return object == null ? text : text.as(role, List.of(object));
  }

  /** The same for a form that makes the object. */
  protected final Shown making(long object, Shown form) {
    return standingFor(object, Shown.Role.MAKER, Shown.prefixed("", form));
  }

  /** Says that the text may lead to whatever the symbol has. */
  protected final void noteSymbol(long word) {
    if (Word.isSymbol(word)) {
      symbols.add(context.symbols.get(word));
    }
  }

  /** The start of a value's text. It is no error of the program's if there is none. */
  public static String printed(YalContext context, int length, long value) {
    try {
      return context.printer.upTo(length, value, true);
    } catch (Fault unprintable) {
      return Shown.ELLIPSIS;
    }
  }

  /** The list of the values of the elements, for one that cannot simply be quoted. */
  protected final Shown built(long list) {
    List<Shown> elements = new ArrayList<>();
    List<Identity> cells = new ArrayList<>();
    long rest = list;
    for (; Word.isCell(rest) && budget-- > 0; rest = heap.cdr(rest)) {
      elements.add(value(heap.car(rest)));
      cells.add(identityOf(rest));
    }
    if (rest == Word.NIL) {
      return Shown.list(Shown.text("LIST"), elements).as(Shown.Role.MAKER, cells);
    }
    Shown shown = value(rest);
    for (int i = elements.size() - 1; i >= 0; i--) {
      shown =
          Shown.form("CONS", elements.get(i), shown).as(Shown.Role.MAKER, List.of(cells.get(i)));
    }
    return shown;
  }

  /** Whether the part of a value that would be written has something in it that passes the test. */
  protected final boolean contains(long value, LongPredicate test) {
    WordStack pending = new WordStack();
    pending.push(value);
    for (int left = 2 * MOST_DATA; left > 0 && !pending.isEmpty(); left--) {
      long word = pending.pop();
      if (test.test(word)) {
        return true;
      }
      if (Word.isCell(word)) {
        pending.push(heap.cdr(word));
        pending.push(heap.car(word));
      }
    }
    return false;
  }

  /** The same for the head of a list. */
  protected final String headOf(long list) {
    return Word.isCell(list) && Word.isSymbol(heap.car(list))
        ? context.symbols.get(heap.car(list)).name()
        : "";
  }

  interface AtomWriter {
    Shown write(long atom, boolean isHead);
  }

  final Shown tree(long tree, Shown.Role role, AtomWriter atoms) {
    if (!Word.isCell(tree)) {
      return atoms.write(tree, false);
    }
    long second = heap.cdr(tree);
    String prefix =
        Word.isCell(second) && heap.cdr(second) == Word.NIL ? abbreviation(headOf(tree)) : null;
    if (prefix != null && budget-- > 0) {
      return Shown.abbreviated(prefix, headOf(tree), tree(heap.car(second), role, atoms))
          .as(role, List.of(identityOf(tree), identityOf(second)));
    }
    List<Identity> cells = new ArrayList<>();
    List<Shown> parts = new ArrayList<>();
    long rest = tree;
    for (; Word.isCell(rest) && budget-- > 0; rest = heap.cdr(rest)) {
      long element = heap.car(rest);
      parts.add(
          Word.isCell(element) ? tree(element, role, atoms) : atoms.write(element, rest == tree));
      cells.add(identityOf(rest));
    }
    if (Word.isCell(rest)) {
      parts.add(Shown.elided());
    } else if (rest != Word.NIL) {
      parts.add(Shown.text("."));
      parts.add(atoms.write(rest, false));
    }
    return Shown.list(parts).as(role, cells);
  }

  private Identity identityOf(long cell) {
    return Objects.requireNonNull(identities.of(cell));
  }
}
