package yal.dialect.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.stepping.NameUses.Need;
import yal.dialect.stepping.NameUses.Use;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.ExpressionWriter;
import yal.tools.step.Shape;
import yal.tools.step.Shown;
import yal.values.Symbol;

/**
 * Writes an expression under dynamic scope, where {@link NameUses} says which bindings it needs.
 */
final class DynamicWriter extends ExpressionWriter {
  private static final Map<String, Shape> SHAPES =
      Shape.table(
          """
          IF AND OR PROGN PROG2 RETURN LOOP WHILE STEP: F*
          COND: (F*)*
          SELECT: F(F*)*F
          LET: ((VF)*)B*
          PROG: ((VF)*)S*
          SETQ CSETQ: {PF}
          QUASIQUOTE: T
          QUOTE GO DE DEFUN DF DEFMACRO NDEFUN LDEFUN FDEFUN: Q*
          """);

  private static final int MOST_PAIRS = 1000;
  private static final int DEEPEST_FUNCTION = 12;

  private final DynamicReducer reducer;
  private final Heads heads;

  final NameUses names;

  /** Whether the part with which anything may be done may be an assignment. */
  private boolean mayAssign = true;

  /** The FUNARG lists that are being written. */
  private final Set<Long> closures = new HashSet<>();

  private int functionDepth;

  DynamicWriter(DynamicReducer reducer, boolean isSummary) {
    super(reducer);
    this.reducer = reducer;
    names = new NameUses(reducer, this, kept, isSummary);
    heads = reducer.heads;
  }

  /** A value as it stands in an a-list. */
  String datumText(long value) {
    return datum(value).line(null, suffixes).text();
  }

  /** Goes through a function that is not shown, for the names that it uses. */
  Shown goThrough(long function) {
    return unseen(() -> function(function, nothing()));
  }

  boolean mayJump(Symbol function) {
    names.called(function);
    return names.since(0).stream()
        .anyMatch(use -> use.need() == Need.JUMP || use.need() == Need.EVALUATION);
  }

  @Override
  protected int uses() {
    return names.count();
  }

  @Override
  protected int knowledge() {
    return kept.size() + names.symbolsInData();
  }

  @Override
  protected Shown variable(long word, Chain chain) {
    Binding binding = substituted(word, chain);
    if (binding != null) {
      return value(binding.value(heap));
    }
    names.use(context.symbols.get(word));
    return atom(word);
  }

  @Override
  protected Shown sequence(List<Shown> forms) {
    if (!reducer.isFig1) {
      return Shown.list(Shown.text("PROGN"), forms);
    }
    return forms.reversed().stream()
        .reduce((rest, first) -> Shown.form("PROG2", first, rest))
        .orElseThrow();
  }

  @Override
  protected Shown mention(long word, boolean isHead, Chain chain) {
    Symbol name = context.symbols.get(word);
    if (heads.isAnonymous(word)) {
      return embedded(word);
    }
    if (!isBoundByForm(name, chain)) {
      if (mayAssign) {
        kept.add(name);
      }
      names.use(name);
      names.inData(word);
    }
    names.called(name);
    names.add(NameUses.EVALUATION);
    return atom(word);
  }

  @Override
  protected Shown place(Expression place, Chain chain) {
    if (!place.isName()) {
      return opaque(place, chain);
    }
    Symbol name = context.symbols.get(place.word());
    if (!isBoundByForm(name, chain)) {
      kept.add(name);
    }
    return variable(place.word(), nothing());
  }

  @Override
  protected Shown embedded(long atom) {
    if (!heads.isAnonymous(atom)) {
      return atom(atom);
    }
    return making(atom, Shown.sealed(names.escaping(() -> function(atom, nothing()))));
  }

  @Override
  protected Shown literal(long value) {
    if (heads.isAnonymous(value)) {
      return embedded(value);
    }
    if (Word.isCell(value)
        && !isClosure(value)
        && contains(value, part -> isClosure(part) || heads.isAnonymous(part))) {
      return built(value);
    }
    boolean needsQuote =
        Word.isCell(value) || (Word.isSymbol(value) && !context.symbols.get(value).isConstant());
    return needsQuote ? Shown.quotation("'", datum(value)) : Shown.quotation("", atom(value));
  }

  @Override
  protected Shown call(List<Expression> parts, Chain chain) {
    Expression head = parts.getFirst();
    List<Expression> arguments = parts.subList(1, parts.size());
    String builtin = head.isValue() || head.isName() ? heads.builtinOf(head.word()) : "";
    Shown special = special(builtin, parts, chain);
    if (special != null) {
      return special;
    }
    List<Shown> shown = new ArrayList<>(List.of(mark(head, head(head, chain))));
    long function =
        head.isValue() || head.isWritten() ? meaningOf(head.word(), chain) : Word.UNBOUND;
    if (function == Word.UNBOUND
        ? reducer.isFig1 && head.isList()
        : heads.evaluatesArguments(function)) {
      shown.addAll(forms(arguments, chain));
    } else {
      boolean outer = mayAssign;
      mayAssign =
          function != Word.UNBOUND
              && (!Word.isCell(function) || !heads.makerOf(function).isEmpty());
      shown.addAll(opaques(arguments, chain));
      mayAssign = outer;
      names.add(NameUses.EVALUATION);
    }
    return Shown.list(shown);
  }

  @Override
  protected Shown enclose(List<Binding> group, Shown inner, int firstUse) {
    Set<Symbol> needed = names.needed(firstUse);
    List<Binding> shown =
        group.stream().filter(each -> needed.contains(context.symbols.get(each.name()))).toList();
    if (shown.isEmpty()) {
      return inner;
    }
    leave(shown, firstUse);
    List<Shown> variables = shown.stream().map(each -> atom(each.name())).toList();
    List<Shown> values = shown.stream().map(each -> value(each.value(heap))).toList();
    return let(reducer.isFig1, variables, values, inner);
  }

  static Shown let(boolean isFig1, List<Shown> variables, List<Shown> values, Shown inner) {
    if (isFig1) {
      return Shown.list(Shown.form("LAMBDA", Shown.list(variables), inner), values);
    }
    List<Shown> pairs =
        IntStream.range(0, variables.size())
            .mapToObj(i -> Shown.list(variables.get(i), values.get(i)))
            .toList();
    return Shown.form("LET", Shown.list(pairs), inner);
  }

  /** Under an a-list of its own, a form must not see the bindings that are written around it. */
  @Override
  protected Shown encloseEnd(Chain end, Chain outer, Shown inner, int firstUse) {
    List<Binding> found = new ArrayList<>();
    boolean wouldSeeOuter = false;
    for (Symbol name : names.needed(firstUse)) {
      Binding binding = end.find(heap, Binding.Space.VARIABLE, name.word());
      if (binding != null) {
        found.add(binding);
      } else {
        wouldSeeOuter |= outer.find(heap, Binding.Space.VARIABLE, name.word()) != null;
      }
    }
    Shown shown = enclose(found, inner, firstUse);
    names.since(firstUse).clear();
    Shown nil = Shown.text("NIL");
    return wouldSeeOuter
        ? Shown.list(Shown.form("FUNARG", Shown.form("LAMBDA", nil, Shown.sealed(shown)), nil))
        : shown;
  }

  @Override
  protected void leave(List<Binding> bound, int firstUse) {
    for (Binding binding : bound) {
      Use use = new Use(Need.VARIABLE, context.symbols.get(binding.name()));
      names.since(firstUse).removeIf(use::equals);
    }
  }

  /** Null unless the builtin does more than call for the values of its arguments. */
  private @Nullable Shown special(String builtin, List<Expression> parts, Chain chain) {
    noteSymbol(parts.getFirst().word());
    Shown head = mark(parts.getFirst(), Shown.text(builtin));
    long written =
        Heads.isMapper(builtin) && parts.size() == 3
            ? heads.writtenFunction(parts.getLast())
            : Word.UNBOUND;
    if (written != Word.UNBOUND) {
      Shown function =
          heads.makerOf(parts.getLast().word()).isEmpty()
              ? form(parts.getLast(), chain)
              : function(written, chain);
      return Shown.list(head, form(parts.get(1), chain), function);
    }
    if (builtin.equals("FUNCTION") && parts.size() == 2) {
      return Shown.list(head, function(parts.getLast().word(), chain));
    }
    if (Heads.kindOf(builtin) != null) {
      return Shown.sealed(
          names.escaping(
              () -> Shown.list(head, lambda(parts.subList(1, parts.size()), nothing()))));
    }
    if (builtin.equals("QUOTE") || builtin.equals("QUASIQUOTE")) {
      parts.stream().skip(1).forEach(part -> names.inData(part.word()));
    } else if (builtin.equals("GO") || builtin.equals("RETURN")) {
      names.add(
          new Use(
              Need.JUMP,
              builtin.equals("GO") && parts.getLast().isName()
                  ? context.symbols.get(parts.getLast().word())
                  : null));
    }
    Expression last = parts.getLast();
    if (builtin.equals("QUOTE") && parts.size() == 2 && last.isWritten() && !last.isName()) {
      return Shown.quotation("'", data(last.word()));
    }
    int firstUse = names.count();
    Shape shape = SHAPES.get(builtin);
    boolean hasForms = builtin.equals("QUOTE") ? parts.getLast().isWritten() : shape != null;
    Shown shown = shape == null || !hasForms ? null : shaped(head, parts, shape, chain);
    if (builtin.equals("PROG") || builtin.equals("LOOP")) {
      names.since(firstUse).removeIf(use -> use.need() == Need.JUMP && isTarget(use.name(), parts));
    }
    return shown;
  }

  private static boolean isTarget(@Nullable Symbol label, List<Expression> prog) {
    return label == null || prog.stream().anyMatch(part -> part.word() == label.word());
  }

  private Shown head(Expression head, Chain chain) {
    if (head.isValue() || (head.isWritten() && head.chain == null)) {
      // A value is not written in this scope, and so has none of its variables replaced.
      return function(
          head.word(), head.isValue() && !heads.makerOf(head.word()).isEmpty() ? nothing() : chain);
    }
    names.add(NameUses.EVALUATION);
    return form(head, chain);
  }

  /** Something that is applied right here. */
  private Shown function(long function, Chain chain) {
    Shown shown =
        ++functionDepth > DEEPEST_FUNCTION
            ? Shown.elided()
            : Word.isCell(function) ? listHead(function, chain) : atomHead(function, chain);
    functionDepth--;
    return shown;
  }

  private Shown atomHead(long function, Chain chain) {
    if (!Word.isSymbol(function)) {
      return atom(function);
    }
    Symbol name = context.symbols.get(function);
    if (heads.isAnonymous(function)) {
      return function(heads.sourceOf(name), nothing());
    }
    if (name.definition() != null) {
      names.called(name);
      return atom(function);
    }
    Binding binding = substituted(function, chain);
    Use itself = new Use(Need.VARIABLE, name);
    if (binding != null && binding.value(heap) != function) {
      int firstUse = names.count();
      long value = binding.value(heap);
      Shown shown = function(value, heads.makerOf(value).isEmpty() ? chain : nothing());
      // A function that calls itself by this name, as LABEL's does, is best known by it.
      if (!names.since(firstUse).contains(itself)) {
        return shown;
      }
    }
    names.use(name);
    names.add(NameUses.EVALUATION);
    return atom(function);
  }

  private Shown listHead(long function, Chain chain) {
    String maker = heads.makerOf(function);
    List<Expression> parts = maker.isEmpty() ? null : partsOf(written(function));
    if (isClosure(function)) {
      return Shown.quotation("", standingFor(function, Shown.Role.DATUM, closure(function)));
    }
    if (parts != null && Heads.kindOf(maker) != null) {
      return Shown.list(Shown.text(maker), lambda(parts.subList(1, parts.size()), chain));
    }
    if (parts != null && parts.size() == 3 && parts.get(1).isName()) {
      List<Binding> name = List.of(unbound(Binding.Meaning.VARIABLE, parts.get(1).word()));
      Shown inner = under(name, nothing(), inside -> function(parts.getLast().word(), inside));
      return Shown.form(maker, atom(parts.get(1).word()), inner);
    }
    names.add(NameUses.EVALUATION);
    return form(written(function), chain);
  }

  private boolean isClosure(long word) {
    if (!heads.makerOf(word).equals("FUNARG") || !Word.isCell(heap.cdr(word))) {
      return false;
    }
    long last = heap.cdr(heap.cdr(word));
    return Word.isCell(last) && heap.cdr(last) == Word.NIL;
  }

  /** A FUNARG list, with only those pairs of its a-list that its function can use. */
  private Shown closure(long funarg) {
    int firstUse = names.count();
    Shown function = function(heap.car(heap.cdr(funarg)), nothing());
    Set<Symbol> needed = names.needed(firstUse);
    names.since(firstUse).clear();
    List<Shown> pairs = new ArrayList<>();
    long alist = heap.car(heap.cdr(heap.cdr(funarg)));
    for (int left = MOST_PAIRS; left > 0 && Word.isCell(alist); left--, alist = heap.cdr(alist)) {
      long pair = heap.car(alist);
      if (Word.isCell(pair)
          && Word.isSymbol(heap.car(pair))
          && needed.remove(context.symbols.get(heap.car(pair)))) {
        pairs.add(Shown.list(atom(heap.car(pair)), Shown.text("."), datum(heap.cdr(pair))));
      }
    }
    return Shown.form("FUNARG", function, Shown.list(pairs));
  }

  /** A value as it is written inside a quotation. */
  private Shown datum(long value) {
    if (isClosure(value)) {
      // One that is in its own a-list has no end.
      boolean isInside = !closures.add(value);
      Shown shown = isInside ? Shown.elided() : function(value, nothing());
      closures.removeIf(each -> each == value && !isInside);
      return shown;
    }
    names.inData(value);
    return data(value);
  }

  private @Nullable Binding substituted(long word, Chain chain) {
    Symbol name = context.symbols.get(word);
    Binding binding =
        name.isConstant() || name.apvalCell() != Word.NIL || kept.contains(name)
            ? null
            : chain.find(heap, Binding.Space.VARIABLE, word);
    return binding != null && binding.hasValue() ? binding : null;
  }

  /** What a head comes to by way of variables, or UNBOUND if that cannot be told yet. */
  private long meaningOf(long head, Chain chain) {
    long function = head;
    for (int left = DEEPEST_FUNCTION;
        Word.isSymbol(function) && context.symbols.get(function).definition() == null;
        left--) {
      Symbol name = context.symbols.get(function);
      Binding binding = chain.find(heap, Binding.Space.VARIABLE, function);
      if (left == 0 || (binding != null && !binding.hasValue())) {
        return Word.UNBOUND;
      }
      function =
          name.apvalCell() != Word.NIL && !reducer.isFig1
              ? heap.car(name.apvalCell())
              : binding != null ? binding.value(heap) : name.globalValue().get();
    }
    return function;
  }

  /** Whether the innermost binding is one that a form will make when it runs. */
  private boolean isBoundByForm(Symbol name, Chain chain) {
    Binding binding = chain.find(heap, Binding.Space.VARIABLE, name.word());
    return binding != null && !binding.hasValue();
  }
}
