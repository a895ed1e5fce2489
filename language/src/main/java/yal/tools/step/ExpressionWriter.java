package yal.tools.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;

/**
 * Writes an expression as a form that has its value. Allocates no cells.
 *
 * <p>A variable is written as its value where that is sure to mean the same. One that is assigned,
 * or that something else must find by its name, is <em>kept</em>, and a binding of it is written
 * around the outermost form that sees it.
 */
public abstract class ExpressionWriter extends DataWriter {
  private static final int MOST_LINKS = 500;

  /** The kept variables, in whatever way the dialect tells them apart. */
  protected final Set<Object> kept = new HashSet<>();

  /** What is added to the name of a binding that would hide another. */
  protected final Map<Binding, String> suffixes = new HashMap<>();

  /** The bindings that a macro's expansion will look for by name, and that must so keep it. */
  protected final Set<Binding> pinned = new HashSet<>();

  /** The links and bindings that a form around the present one will write, if they are needed. */
  private Set<Object> open = new HashSet<>();

  /** The marked part, and how far out each form around it is. */
  private final Map<Expression, Integer> distances = new HashMap<>();

  private @Nullable Shown marked;

  protected ExpressionWriter(Reducer reducer) {
    super(reducer);
  }

  /** A symbol that is evaluated. */
  protected abstract Shown variable(long name, Chain chain);

  /** A list that is evaluated. */
  protected abstract Shown call(List<Expression> parts, Chain chain);

  /** Forms that are evaluated in turn. */
  protected abstract Shown sequence(List<Shown> forms);

  /** A symbol in a part of a form with which anything may be done. */
  protected abstract Shown mention(long name, boolean isHead, Chain chain);

  /** Something that is assigned. */
  protected abstract Shown place(Expression place, Chain chain);

  /** Counts the uses of names so far. The next two methods are about those from such a count on. */
  protected abstract int uses();

  /** Writes around {@code inner} those of a group's bindings that it needs. */
  protected abstract Shown enclose(List<Binding> group, Shown inner, int firstUse);

  /** The scope of names that the form itself binds has ended. */
  protected abstract void leave(List<Binding> bound, int firstUse);

  /** The same as {@link #enclose} for the end of a chain, which may go on in cells. */
  protected Shown encloseEnd(Chain end, Chain outer, Shown inner, int firstUse) {
    return inner;
  }

  /** One pass over the whole expression. */
  protected Shown whole(Supplier<Shown> text) {
    return text.get();
  }

  /** Grows with whatever has been learnt that changes how the parts before it are written. */
  protected int knowledge() {
    return kept.size();
  }

  /** {@code levels} are the marked part and the forms around it, innermost first. */
  final StepText write(List<Expression> levels, boolean isCut) {
    for (int i = 0; i < levels.size(); i++) {
      distances.putIfAbsent(levels.get(i), i);
    }
    Shown whole;
    int known;
    do {
      known = knowledge();
      suffixes.clear();
      marked = null;
      whole = whole(() -> form(levels.getLast(), nothing()));
    } while (knowledge() != known);
    Shown shown =
        isCut ? Shown.group("", List.of(Shown.elided(), whole, Shown.elided()), "") : whole;
    boolean isTrue = suffixes.keySet().stream().noneMatch(pinned::contains);
    return new StepText(shown, marked, suffixes, symbols, isTrue);
  }

  /** The text of a value as a form that stands alone. */
  public final String textOf(long value) {
    return write(List.of(new Expression(Expression.State.VALUE, value, null)), false).line().text();
  }

  /** An expression that is evaluated, with the bindings around it if it has none of its own. */
  protected final Shown form(Expression expression, Chain outer) {
    if (expression.standIn != null) {
      return form(expression.standIn, outer);
    }
    boolean isLevel = distances.containsKey(expression);
    int left = budget;
    budget = isLevel ? MOST_PARTS : budget;
    Chain own = expression.chain;
    Shown shown;
    if (expression.veil != null) {
      shown = veiled(expression.veil, outer);
    } else if (expression.state == Expression.State.VALUES) {
      shown = Shown.list(Shown.text("VALUES"), forms(expression.parts, outer));
    } else if (expression.isValue()) {
      shown = value(expression.word);
    } else {
      shown =
          own == null ? bare(expression, outer) : within(own, outer, () -> bare(expression, own));
    }
    budget = isLevel ? left : budget;
    return mark(expression, shown);
  }

  protected final List<Shown> forms(List<Expression> expressions, Chain chain) {
    List<Shown> shown = new ArrayList<>();
    expressions.forEach(each -> shown.add(form(each, chain)));
    return shown;
  }

  /** Says that {@code shown} is the text of the expression. */
  protected final Shown mark(Expression expression, Shown shown) {
    // A form that is not yet shown on its own is marked as a part of the one around it.
    int level = distances.getOrDefault(expression, -1);
    if (level == 0 || (level > 0 && marked == null)) {
      marked = shown;
    }
    return shown;
  }

  /** Writes something that sees {@code chain}, inside the bindings that it needs. */
  protected final Shown within(Chain chain, Chain outer, Supplier<Shown> text) {
    List<Object> opened = new ArrayList<>();
    List<List<Binding>> groups = new ArrayList<>();
    Chain end = openLinks(chain, opened, groups);
    int firstUse = uses();
    Shown shown = text.get();
    for (List<Binding> group : groups) {
      shown = enclose(group, shown, firstUse);
    }
    shown = end == null ? shown : encloseEnd(end, outer, shown, firstUse);
    opened.forEach(open::remove);
    return shown;
  }

  /** Writes something that must not rely on any binding around it. */
  protected final Shown standingAlone(Supplier<Shown> text) {
    Set<Object> around = open;
    open = new HashSet<>();
    Shown shown = text.get();
    open = around;
    return shown;
  }

  /** Writes something in the scope of names that the form itself binds. */
  protected final <T> T under(List<Binding> bound, Chain chain, Function<Chain, T> text) {
    Chain inside = chain;
    for (Binding binding : bound) {
      inside = new Chain(binding, inside);
    }
    int firstUse = uses();
    T shown = text.apply(inside);
    leave(bound, firstUse);
    return shown;
  }

  /** A part with which anything may be done. It is written as it is. */
  protected final Shown opaque(Expression part, Chain chain) {
    if (part.isValue() || part.chain != null || part.standIn != null) {
      return form(part, chain);
    }
    return part.isWritten()
        ? tree(
            part.word,
            Shown.Role.SOURCE,
            (atom, isHead) ->
                Word.isSymbol(atom) ? mention(atom, isHead, chain) : embedded(atom).inSource())
        : abbreviated(part.parts, opaques(part.parts, chain));
  }

  protected final List<Shown> opaques(List<Expression> parts, Chain chain) {
    List<Shown> shown = new ArrayList<>();
    parts.forEach(each -> shown.add(opaque(each, chain)));
    return shown;
  }

  /** The name of a variable or a function. */
  protected String spelling(long name) {
    return context.printer.atom(name, true);
  }

  protected final Shown name(long name, @Nullable Binding binding) {
    noteSymbol(name);
    return binding == null ? Shown.text(spelling(name)) : Shown.name(spelling(name), binding);
  }

  /** The parts of a proper list, without a change to the expression. Null for anything else. */
  protected final @Nullable List<Expression> partsOf(Expression list) {
    return list.isWritten()
        ? Expressions.elementsOf(context, list.word, MOST_PARTS)
        : list.state == Expression.State.LIST ? list.parts : null;
  }

  /** The name of the symbol that was written, or else the empty string. */
  protected final String nameOf(Expression part) {
    return part.isName() ? context.symbols.get(part.word).name() : "";
  }

  /** A list whose head is written so, if its parts have that shape. */
  protected final @Nullable Shown shaped(
      Shown head, List<Expression> parts, Shape shape, Chain chain) {
    List<Shown> rest = new ShapeWriter(this, chain).write(shape, parts.subList(1, parts.size()));
    return rest == null
        ? null
        : abbreviated(parts, Stream.concat(Stream.of(head), rest.stream()).toList());
  }

  /** A lambda list and the body after it. */
  protected final List<Shown> lambda(List<Expression> source, Chain chain) {
    return new ShapeWriter(this, chain).lambda(source);
  }

  protected static Expression written(long form) {
    return new Expression(Expression.State.WRITTEN, form, null);
  }

  /** A binding that a form will make. */
  protected static Binding unbound(Binding.Meaning meaning, long name) {
    return new Binding(meaning, name, Word.UNBOUND, meaning);
  }

  /** A chain without bindings. */
  protected static Chain nothing() {
    return new Chain(Word.NIL);
  }

  final Shown abbreviated(List<Expression> parts, List<Shown> shown) {
    String prefix = parts.size() == 2 ? abbreviation(nameOf(parts.getFirst())) : null;
    return prefix == null
        ? Shown.list(shown)
        : Shown.abbreviated(prefix, nameOf(parts.getFirst()), shown.getLast());
  }

  private Shown bare(Expression expression, Chain chain) {
    if (expression.state == Expression.State.SEQUENCE) {
      return sequence(forms(expression.parts, chain));
    }
    if (!expression.isList()) {
      return expression.isName() ? variable(expression.word, chain) : value(expression.word);
    }
    List<Expression> parts = partsOf(expression);
    if (parts == null) {
      return opaque(written(expression.word), chain);
    }
    budget -= expression.isWritten() ? parts.size() : 0;
    return budget < 0 && expression.isWritten() ? Shown.elided() : call(parts, chain);
  }

  private Shown veiled(Veil veil, Chain outer) {
    Expression focus = veil.focus;
    if (focus == null) {
      return form(veil.form, outer);
    }
    Chain chain = veil.form.chain();
    return within(
        chain,
        outer,
        () -> {
          // The whole loop says which variables it needs and assigns.
          Shown _ = unseen(() -> bare(veil.form, chain));
          List<Object> opened = new ArrayList<>();
          openLinks(Objects.requireNonNull(veil.focusChain), opened, new ArrayList<>());
          Shown running = form(focus, chain);
          opened.forEach(open::remove);
          return Shown.list(atom(veil.form.part(0).word), Shown.elided(), running, Shown.elided());
        });
  }

  /** Opens what is not open yet of a chain. Returns its end if that was not. */
  private @Nullable Chain openLinks(Chain chain, List<Object> opened, List<List<Binding>> groups) {
    for (Chain link = chain; opened.size() < MOST_LINKS && open.add(link); link = link.rest()) {
      opened.add(link);
      if (link.isEnd()) {
        return link;
      }
      Binding binding = link.binding();
      if (open.add(binding)) {
        opened.add(binding);
        if (groups.isEmpty() || !groups.getLast().getFirst().group.equals(binding.group)) {
          groups.add(new ArrayList<>());
        }
        groups.getLast().add(binding);
      }
    }
    return null;
  }
}
