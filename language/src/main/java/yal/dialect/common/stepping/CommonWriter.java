package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.clos.SlotLayout;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.heap.Word;
import yal.syntax.Part;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.ExpressionWriter;
import yal.tools.step.LocalFunction;
import yal.tools.step.Shape;
import yal.tools.step.Shown;
import yal.values.Definition;
import yal.values.Symbol;

/**
 * Writes an expression under lexical scope. A closure is written as the form that would make it,
 * with the values that it has captured.
 */
final class CommonWriter extends ExpressionWriter {
  /** The binding is null for a global meaning. */
  private record Use(Binding.Space space, long name, @Nullable Binding binding) {}

  private final CommonReducer reducer;
  private final Operators operators;
  private final Unreadables unreadables;
  private final List<Use> uses = new ArrayList<>();

  /** By function object, so that its bindings are the same each time that it is written. */
  private final Map<Long, Optional<LocalFunction>> meanings = new HashMap<>();

  /** The functions, structures and symbol macros that are being written. */
  private final Set<Object> unfinished = new HashSet<>();

  /** One binding for each variable, which may be reached through several closures. */
  private final Map<Object, Binding> variables = new HashMap<>();

  private final Set<Binding> assigned = new HashSet<>();
  private final Set<Binding> enclosed = new HashSet<>();

  /** Assigned variables that are needed in two places, and so are bound around the whole. */
  private final Set<Binding> lifted = new LinkedHashSet<>();

  CommonWriter(CommonReducer reducer) {
    super(reducer);
    this.reducer = reducer;
    operators = reducer.operators;
    unreadables = reducer.unreadables;
  }

  @Override
  protected int uses() {
    return uses.size();
  }

  @Override
  protected int knowledge() {
    return kept.size() + assigned.size() + lifted.size();
  }

  @Override
  protected Shown whole(Supplier<Shown> text) {
    uses.clear();
    enclosed.clear();
    Shown shown = text.get();
    // The value of one may be a closure that needs another.
    for (int left = lifted.size(); left > 0; left--) {
      for (Binding variable : List.copyOf(lifted)) {
        shown = bound(List.of(variable), shown, 0);
      }
    }
    return shown;
  }

  @Override
  protected @Nullable String abbreviation(String head) {
    return head.equals("FUNCTION") ? "#'" : super.abbreviation(head);
  }

  @Override
  protected String spelling(long name) {
    return unreadables.spelling(name);
  }

  @Override
  protected Shown variable(long name, Chain chain) {
    Binding binding = find(Binding.Space.VARIABLE, name, chain);
    if (binding != null
        && binding.meaning == Binding.Meaning.VARIABLE
        && binding.hasValue()
        && !kept.contains(binding)) {
      return value(binding.value(heap));
    }
    return used(Binding.Space.VARIABLE, name, chain);
  }

  @Override
  protected Shown sequence(List<Shown> forms) {
    return Shown.list(Shown.text("PROGN"), forms);
  }

  @Override
  protected Shown mention(long name, boolean isHead, Chain chain) {
    Symbol symbol = context.symbols.get(name);
    Binding variable = find(Binding.Space.VARIABLE, name, chain);
    Binding function = chain.find(heap, Binding.Space.FUNCTION, name);
    if (variable != null && variable.hasValue()) {
      kept.add(variable);
    }
    Shown asVariable =
        variable != null || symbol.globalValue().get() != Word.UNBOUND
            ? used(Binding.Space.VARIABLE, name, chain)
            : name(name, null);
    Shown asFunction =
        function != null || symbol.definition() != null
            ? used(Binding.Space.FUNCTION, name, chain)
            : asVariable;
    return function != null && (isHead || variable == null) ? asFunction : asVariable;
  }

  @Override
  protected Shown place(Expression place, Chain chain) {
    Binding variable = place.isName() ? find(Binding.Space.VARIABLE, place.word(), chain) : null;
    if (variable != null && variable.hasValue()) {
      assigned.add(variable);
    }
    List<Expression> parts = place.isList() ? partsOf(place) : null;
    return parts != null && operators.isAccessor(parts.getFirst(), chain)
        ? call(parts, chain)
        : opaque(place, chain);
  }

  @Override
  protected Shown call(List<Expression> parts, Chain chain) {
    Expression head = parts.getFirst();
    List<Expression> arguments = parts.subList(1, parts.size());
    if (!head.isName()) {
      return Shown.list(forms(parts, chain));
    }
    Symbol name = context.symbols.get(head.word());
    Binding local = chain.find(heap, Binding.Space.FUNCTION, head.word());
    Shown shown = used(Binding.Space.FUNCTION, head.word(), chain);
    Definition global = name.definition();
    if (local != null
        ? local.meaning != Binding.Meaning.MACRO
        : global == null || global.evaluatesArguments()) {
      return Shown.list(shown, forms(arguments, chain));
    }
    Shown special =
        local == null && Operators.isBuiltin(name) && !operators.declaresSpecial(parts)
            ? special(shown, parts, chain)
            : null;
    return special != null ? special : Shown.list(shown, opaques(arguments, chain));
  }

  @Override
  protected Shown literal(long value) {
    int firstUse = uses.size();
    Shown shown = formFor(value);
    boolean isLocal =
        uses.subList(firstUse, uses.size()).stream().anyMatch(use -> use.binding != null);
    return isLocal ? shown.local() : shown;
  }

  private Shown formFor(long value) {
    if (reducer.runtime.isFunction(value)) {
      return function(value);
    }
    if (Word.isCell(value) && contains(value, unreadables::needsForm)) {
      return built(value);
    }
    Shown standIn = standIn(value);
    if (standIn != null) {
      return standIn;
    }
    SlotLayout layout = InstanceForms.layoutOf(context, value);
    if (layout != null) {
      return making(value, InstanceForms.of(context, value, layout, this::value));
    }
    boolean needsQuote =
        Word.isCell(value)
            || (Word.isSymbol(value) && !Keywords.isSelfEvaluating(context.symbols.get(value)));
    return needsQuote ? Shown.prefixed("'", data(value)) : embedded(value);
  }

  @Override
  protected Shown embedded(long atom) {
    if (Word.isSymbol(atom)) {
      return name(atom, null);
    }
    if (unreadables.needsForm(atom)) {
      int firstUse = uses.size();
      Shown form = standingAlone(() -> value(atom));
      uses.subList(firstUse, uses.size()).clear();
      return Shown.prefixed("#.", form);
    }
    Part.Group group = Word.isNumber(atom) ? null : context.printer.notation.groupOf(atom);
    if (group == null) {
      return atom(atom);
    }
    Supplier<Shown> inFull = () -> once(atom, () -> group(group));
    if (unreadables.isUnreadable(atom)) {
      return standingFor(atom, Shown.Role.DATUM, inFull.get());
    }
    Shown printed = atom(atom);
    return printed.isElided() ? printed : printed.meaning(unseen(inFull));
  }

  @Override
  protected Shown enclose(List<Binding> group, Shown inner, int firstUse) {
    List<Binding> own =
        group.stream().map(this::canonical).filter(each -> !lifted.contains(each)).toList();
    neededOf(own, firstUse).stream()
        .filter(each -> assigned.contains(each) && !enclosed.add(each))
        .forEach(lifted::add);
    // A block is written as long as it runs, and nowhere else.
    return own.isEmpty() || own.getFirst().meaning == Binding.Meaning.BLOCK
        ? inner
        : bound(own, inner, firstUse);
  }

  private @Nullable Binding find(Binding.Space space, long name, Chain chain) {
    Binding binding = chain.find(heap, space, name);
    return binding == null ? null : canonical(binding);
  }

  private Binding canonical(Binding binding) {
    return variables.computeIfAbsent(binding.identity(), _ -> binding);
  }

  private Shown bound(List<Binding> group, Shown inner, int firstUse) {
    Binding.Meaning meaning = group.getFirst().meaning;
    Map<Binding, Shown> definitions = new HashMap<>();
    boolean isRecursive = meaning == Binding.Meaning.RECURSIVE_FUNCTION;
    // The functions of a LABELS are in their own scope, and may need each other.
    for (List<Binding> missing = neededOf(group, firstUse); isRecursive && !missing.isEmpty(); ) {
      missing.forEach(binding -> definitions.put(binding, definition(binding)));
      missing =
          neededOf(group, firstUse).stream()
              .filter(binding -> !definitions.containsKey(binding))
              .toList();
    }
    List<Binding> needed = neededOf(group, firstUse);
    if (needed.isEmpty()) {
      return inner;
    }
    leave(needed, firstUse);
    List<Shown> shown =
        needed.stream()
            .map(binding -> isRecursive ? definitions.get(binding) : definition(binding))
            .toList();
    return Shown.form(meaning.maker, Shown.list(shown), inner);
  }

  /** A name that would hide another, which is used in its scope, is changed. */
  @Override
  protected void leave(List<Binding> bound, int firstUse) {
    List<Use> inside = uses.subList(firstUse, uses.size());
    inside.removeIf(use -> use.binding != null && bound.contains(use.binding));
    for (Binding binding : bound) {
      if (inside.stream()
          .anyMatch(use -> use.name == binding.name() && use.space == binding.meaning.space)) {
        suffixes.putIfAbsent(binding, "_" + (suffixes.size() + 1));
      }
    }
  }

  private @Nullable Shown special(Shown head, List<Expression> parts, Chain chain) {
    String name = nameOf(parts.getFirst());
    if (name.equals("LAMBDA")) {
      return Shown.list(head, lambda(parts.subList(1, parts.size()), chain));
    }
    if (name.equals("FUNCTION") && parts.size() == 2) {
      Expression named = parts.getLast();
      return Shown.prefixed(
          "#'",
          named.isName()
              ? used(Binding.Space.FUNCTION, named.word(), chain)
              : headOf(named.word()).equals("LAMBDA") ? form(named, chain) : data(named.word()));
    }
    if (name.equals("QUASIQUOTE")
        && contains(parts.getLast().word(), part -> LispArray.of(heap, part) != null)) {
      // A vector may have forms in it too.
      chain.first(heap, MOST_DATA).stream()
          .filter(each -> Word.isSymbol(each.name()))
          .forEach(each -> mention(each.name(), false, chain));
    }
    if (name.matches("BLOCK|RETURN-FROM")
        && parts.size() > 1
        && parts.get(1).isName()
        && parts.get(1).word() != Word.NIL) {
      return block(head, parts, chain);
    }
    Shape shape = Operators.SHAPES.get(name);
    return shape == null ? null : shaped(head, parts, shape, chain);
  }

  /** A closure may leave a block from inside another of the same name. */
  private Shown block(Shown head, List<Expression> parts, Chain chain) {
    long name = parts.get(1).word();
    List<Expression> body = parts.subList(2, parts.size());
    if (nameOf(parts.getFirst()).equals("RETURN-FROM")) {
      return Shown.list(
          head,
          Stream.concat(
                  Stream.of(used(Binding.Space.BLOCK, name, chain)), forms(body, chain).stream())
              .toList());
    }
    Binding running = chain.find(heap, Binding.Space.BLOCK, name);
    boolean isRunning =
        running != null && running.group instanceof Expression form && parts.equals(form.parts());
    Binding block =
        isRunning ? Objects.requireNonNull(running) : unbound(Binding.Meaning.BLOCK, name);
    List<Shown> shown = new ArrayList<>(List.of(head, name(name, block)));
    shown.addAll(under(List.of(block), chain, inside -> forms(body, inside)));
    return Shown.list(shown);
  }

  /** A name that must mean here what it means in the chain. */
  private Shown used(Binding.Space space, long name, Chain chain) {
    Symbol symbol = context.symbols.get(name);
    if (space == Binding.Space.VARIABLE
        && (symbol.declaration != Symbol.Declaration.NONE || Keywords.isSelfEvaluating(symbol))) {
      return name(name, null);
    }
    Binding binding = find(space, name, chain);
    uses.add(new Use(space, name, binding));
    // What a macro puts in its expansion is looked up where the macro is used.
    if (binding == null && space == Binding.Space.FUNCTION && Operators.isOwnMacro(symbol)) {
      mentionAll(symbol, () -> operators.quotedBy(symbol), chain);
    } else if (binding != null && binding.meaning == Binding.Meaning.MACRO) {
      mentionAll(binding, () -> operators.quotedIn(binding.value(heap)), chain);
    } else if (binding != null && binding.meaning == Binding.Meaning.SYMBOL_MACRO) {
      Shown _ = once(binding, () -> opaque(written(binding.value(heap)), chain));
    }
    return name(name, binding);
  }

  private void mentionAll(Object macro, Supplier<Set<Symbol>> names, Chain chain) {
    if (unfinished.add(macro)) {
      for (Symbol name : names.get()) {
        Shown _ = mention(name.word(), false, chain);
        Stream.of(Binding.Space.VARIABLE, Binding.Space.FUNCTION)
            .map(space -> find(space, name.word(), chain))
            .filter(Objects::nonNull)
            .forEach(pinned::add);
      }
      unfinished.remove(macro);
    }
  }

  /** Something that has itself inside it is cut there. */
  private Shown once(Object written, Supplier<Shown> text) {
    if (!unfinished.add(written)) {
      return Shown.elided();
    }
    Shown shown = text.get();
    unfinished.remove(written);
    return shown;
  }

  private List<Binding> neededOf(List<Binding> group, int firstUse) {
    List<Use> inside = uses.subList(firstUse, uses.size());
    return group.stream()
        .filter(binding -> inside.stream().anyMatch(use -> binding.equals(use.binding)))
        .toList();
  }

  private Shown definition(Binding binding) {
    Shown name = name(binding.name(), binding);
    long value = binding.value(heap);
    return switch (binding.meaning) {
      case VARIABLE -> Shown.list(name, value(value));
      case FUNCTION, RECURSIVE_FUNCTION -> Shown.list(name, source(binding));
      case SYMBOL_MACRO -> Shown.list(name, unseen(() -> opaque(written(value), nothing())));
      default ->
          Shown.list(
              name,
              opaques(Objects.requireNonNullElse(partsOf(written(value)), List.of()), nothing()));
    };
  }

  /** The lambda list and the body. */
  private List<Shown> source(Binding function) {
    List<Expression> source = partsOf(written(function.value(heap)));
    Chain home = Objects.requireNonNull(function.home);
    return source == null
        ? List.of(Shown.elided())
        : operators.declaresSpecial(source) ? opaques(source, home) : lambda(source, home);
  }

  private Shown function(long function) {
    Symbol global = reducer.functions.nameOf(function);
    if (global != null) {
      // The name of a function such as (SETF X) is that very list.
      boolean isSetter = global.name().startsWith("(");
      return Shown.prefixed(
          "#'",
          isSetter
              ? Shown.text(global.name())
              : used(Binding.Space.FUNCTION, global.word(), nothing()));
    }
    LocalFunction meaning =
        meanings
            .computeIfAbsent(
                function, _ -> Optional.ofNullable(reducer.functions.meaningOf(function)))
            .orElse(null);
    if (meaning != null) {
      return making(
          function,
          once(function, () -> within(meaning.scope(), nothing(), () -> closure(meaning))));
    }
    return Objects.requireNonNullElseGet(standIn(function), () -> atom(function));
  }

  /** For what has no text, a global variable that has it or the call that gave it. Else null. */
  private @Nullable Shown standIn(long value) {
    Symbol holder = unreadables.holderOf(value);
    if (holder != null) {
      return name(holder.word(), null);
    }
    List<Expression> origin = unreadables.originOf(value);
    return origin == null ? null : making(value, once(value, () -> call(origin, nothing())));
  }

  private Shown closure(LocalFunction function) {
    Binding binding = function.binding();
    if (!function.isNamed()) {
      return Shown.list(Shown.text("LAMBDA"), source(binding));
    }
    uses.add(new Use(Binding.Space.FUNCTION, binding.name(), binding));
    return Shown.prefixed("#'", name(binding.name(), binding));
  }

  /** A structure or an array with a function in it. */
  private Shown group(Part.Group group) {
    List<Shown> parts = new ArrayList<>();
    for (Part part : group.parts()) {
      if (parts.size() == MOST_DATA) {
        parts.add(Shown.elided());
        break;
      }
      parts.add(
          switch (part) {
            case Part.Value inner -> data(inner.word());
            case Part.Literal literal -> Shown.text(literal.text());
            case Part.Group inner -> group(inner);
          });
    }
    return Shown.group(group.open(), parts, group.close());
  }
}
