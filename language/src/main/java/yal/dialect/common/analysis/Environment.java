package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.alist.AlistView;
import yal.dialect.common.runtime.Closure;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.Lexicals;
import yal.nodes.YalContext;
import yal.syntax.Span;

/**
 * The lexical environment: a chain of variables, local functions, blocks and tags, innermost first.
 */
final class Environment implements Lexicals {
  /** The name spaces. A symbol can have one meaning in each. */
  enum Space {
    VARIABLE,
    FUNCTION,
    BLOCK,
    TAG,

    /** A function's name means whether it has been declared NOTINLINE. */
    INLINING
  }

  /** What FLET or LABELS defines. The variable holds the closure. */
  record LocalFunction(Variable variable, Template template) {}

  /** A name with one of its meanings. */
  record Entry(long name, Object meaning) {}

  final CompilationUnit unit;

  /** Told of what the analysis meets, under {@code --check}. */
  @Nullable CommonCheck check;

  private final Closure closure;
  private final @Nullable Environment outer;
  private final Space space;
  private final long name;
  private final @Nullable Object meaning;

  private Environment(
      CompilationUnit unit,
      Closure closure,
      @Nullable Environment outer,
      Space space,
      long name,
      @Nullable Object meaning) {
    this.unit = unit;
    this.closure = closure;
    this.outer = outer;
    this.space = space;
    this.name = name;
    this.meaning = meaning;
    check = outer == null ? null : outer.check;
  }

  static Environment empty(CompilationUnit unit) {
    return new Environment(unit, new Closure(null), null, Space.TAG, Word.UNBOUND, null);
  }

  /** A function that is written here. The source is its lambda list and its body. */
  Template newFunction(String functionName, long source, @Nullable Span span) {
    return Template.create(unit, functionName, source, span, closure, isEmpty());
  }

  /** What the expander of a MACROLET can see: the local macros, but nothing that has a value. */
  Environment macrosOnly() {
    Environment macros = outer == null ? empty(unit) : outer.macrosOnly();
    return meaning instanceof Template || meaning instanceof Syntax
        ? macros.with(space, name, meaning)
        : macros;
  }

  /** Innermost first. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Environment each = this; each != null; each = each.outer) {
      if (each.meaning != null) {
        entries.add(new Entry(each.name, each.meaning));
      }
    }
    return entries;
  }

  boolean isEmpty() {
    return outer == null;
  }

  /** The closure of the innermost function. */
  Closure closure() {
    return closure;
  }

  /**
   * A variable means a {@link Variable}, or the {@link Syntax} of a symbol macro. A function means
   * a {@link LocalFunction}, or the {@link Template} of a macro.
   */
  Environment with(Space newSpace, long newName, Object newMeaning) {
    return new Environment(unit, closure, this, newSpace, newName, newMeaning);
  }

  Environment inside(Closure function) {
    return new Environment(unit, function, this, Space.TAG, Word.UNBOUND, null);
  }

  @Nullable Object find(Space wantedSpace, long wantedName) {
    for (Environment each = this; each != null; each = each.outer) {
      if (each.name == wantedName && each.space == wantedSpace) {
        return each.meaning;
      }
    }
    return wantedSpace == Space.VARIABLE && !unit.isInternal ? globalSymbolMacro(wantedName) : null;
  }

  private @Nullable Syntax globalSymbolMacro(long symbol) {
    Heap heap = unit.runtime.heap;
    for (long rest = unit.runtime.standard.symbolMacros.get();
        Word.isCell(rest);
        rest = heap.cdr(rest)) {
      if (heap.car(heap.car(rest)) == symbol) {
        return unit.syntax(heap.cdr(heap.car(rest)), null);
      }
    }
    return null;
  }

  @Override
  public List<AlistView.Binding> in(YalContext context, int frame) {
    List<AlistView.Binding> bindings = new ArrayList<>();
    for (Environment each = this; each != null; each = each.outer) {
      if (each.meaning instanceof Variable variable
          && variable.name != null
          && context.symbols.isInterned(variable.name)) {
        long value =
            variable.isSpecial
                ? variable.name.globalValue().get()
                : closure.valueIn(context, frame, variable);
        if (value != Word.UNBOUND) {
          bindings.add(new AlistView.Binding(variable.name.word(), value));
        }
      }
    }
    return bindings;
  }

  @Override
  public long boxOf(YalContext context, int frame, long symbol) {
    return find(Space.VARIABLE, symbol) instanceof Variable variable && variable.isBoxed()
        ? closure.placeIn(context, frame, variable)
        : Word.UNBOUND;
  }

  @Override
  public void assign(YalContext context, int frame, long symbol, long value) {
    if (find(Space.VARIABLE, symbol) instanceof Variable variable && variable.name != null) {
      if (variable.isSpecial) {
        variable.name.globalValue().set(value);
      } else {
        closure.assignIn(context, frame, variable, value);
      }
    }
  }
}
