package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expressions;
import yal.tools.step.LocalFunction;
import yal.values.Symbol;

/** Tells the stepper what a function that is already compiled sees: its closure, by name. */
public final class CapturedNames {
  /** The group of a block or a tag of compiled code, which a jump reaches only with this signal. */
  public record CompiledExit(long signal) {}

  private final Heap heap;
  private final Expressions make;

  /** Innermost first. */
  private final List<Environment.Entry> entries;

  /** The values of the captured variables, or their boxes. */
  private final Map<Variable, Long> captured = new HashMap<>();

  private CapturedNames(Heap heap, Expressions make, Environment around) {
    this.heap = heap;
    this.make = make;
    entries = around.entries();
  }

  /**
   * Null unless the function is the program's own, and all that it captures has a name. Allocates
   * no cells.
   */
  public static @Nullable LocalFunction of(YalContext context, Expressions make, long function) {
    Template template = Template.of(context.heap, function);
    Symbol name = template == null ? null : context.symbols.find(template.name());
    if (template == null
        || name == null
        || template.isBuiltIn()
        || name.name().startsWith("(")
        || !(template.around instanceof Environment around)) {
      return null;
    }
    CapturedNames names = new CapturedNames(context.heap, make, around);
    return names.collect(function) ? names.meaning(template, name) : null;
  }

  /** Takes in what a closure has captured, and what the local functions among that have. */
  private boolean collect(long function) {
    List<Variable> variables =
        Objects.requireNonNull(Template.of(heap, function)).closure.variables();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      long word = heap.slot(function, i);
      if (captured.putIfAbsent(variable, word) == null && variable.name == null) {
        if (entries.stream()
            .anyMatch(
                each ->
                    each.meaning() instanceof Blocks.Label label
                        && label.target().token.equals(variable))) {
          continue;
        }
        boolean isFunction =
            entries.stream()
                .anyMatch(
                    each ->
                        each.meaning() instanceof Environment.LocalFunction local
                            && local.variable().equals(variable));
        if (!isFunction || !collect(variable.isBoxed() ? heap.cdr(word) : word)) {
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable LocalFunction meaning(Template own, Symbol name) {
    Chain chain = make.chain(Word.NIL);
    Map<Object, Chain> scopes = new HashMap<>();
    Map<Object, Chain> outside = new HashMap<>();
    List<Binding> functions = new ArrayList<>();
    Binding itself = null;
    Object group = new Object();
    for (Environment.Entry entry : entries.reversed()) {
      if (entry.meaning() instanceof Variable variable
          && variable.isSpecial
          && Objects.requireNonNull(variable.name).declaration == Symbol.Declaration.NONE) {
        return null;
      }
      Binding binding = bindingOf(entry, own, group);
      if (binding != null) {
        outside.putIfAbsent(binding.group, chain);
        chain = make.chain(binding, chain);
        scopes.put(binding.group, chain);
        if (entry.meaning() instanceof Environment.LocalFunction local) {
          functions.add(binding);
          itself = local.template().equals(own) ? binding : itself;
        }
        group = binding.group.equals(group) ? group : new Object();
      }
    }
    for (Binding function : functions) {
      function.home =
          (function.meaning == Binding.Meaning.FUNCTION ? outside : scopes).get(function.group);
    }
    if (itself != null) {
      return new LocalFunction(itself, chain);
    }
    boolean isNamed = !name.name().equals("LAMBDA");
    itself =
        make.binding(Binding.Meaning.FUNCTION, isNamed ? name.word() : Word.NIL, own.source(), own);
    itself.home = chain;
    return new LocalFunction(itself, isNamed ? make.chain(itself, chain) : chain);
  }

  /** Null for what the function does not use. Variables that follow each other share a group. */
  private @Nullable Binding bindingOf(Environment.Entry entry, Template own, Object variables) {
    long name = entry.name();
    return switch (entry.meaning()) {
      case Variable variable when captured.containsKey(variable) -> {
        long word = Objects.requireNonNull(captured.get(variable));
        Binding binding = make.binding(Binding.Meaning.VARIABLE, name, word, variables);
        if (variable.isBoxed()) {
          binding.moveTo(word);
        }
        yield binding;
      }
      case Environment.LocalFunction local
          when captured.containsKey(local.variable()) || local.template().equals(own) -> {
        Environment around = (Environment) Objects.requireNonNull(local.template().around);
        boolean isRecursive = local.equals(around.find(Environment.Space.FUNCTION, name));
        Binding.Meaning meaning =
            isRecursive ? Binding.Meaning.RECURSIVE_FUNCTION : Binding.Meaning.FUNCTION;
        yield make.binding(meaning, name, local.template().source(), around);
      }
      case Blocks.Label label when captured.containsKey(label.target().token) ->
          make.binding(
              Word.isExit(label.signal()) ? Binding.Meaning.BLOCK : Binding.Meaning.TAG,
              name,
              Objects.requireNonNull(captured.get(label.target().token)),
              new CompiledExit(label.signal()));
      case Template macro -> make.binding(Binding.Meaning.MACRO, name, macro.source(), macro);
      case Syntax expansion -> symbolMacro(name, expansion, variables);
      default -> null;
    };
  }

  /** The stepper lends a variable to compiled code as {@code (CDR '(name . value))}. */
  private Binding symbolMacro(long name, Syntax expansion, Object variables) {
    long form = expansion.word();
    long pair = second(second(form));
    if (Word.isCell(pair)
        && heap.car(pair) == name
        && heap.car(form) == expansion.unit().runtime.symbol("CDR")) {
      Binding variable = make.binding(Binding.Meaning.VARIABLE, name, pair, variables);
      variable.moveTo(pair);
      return variable;
    }
    return make.binding(Binding.Meaning.SYMBOL_MACRO, name, form, expansion);
  }

  private long second(long list) {
    return Word.isCell(list) && Word.isCell(heap.cdr(list)) ? heap.car(heap.cdr(list)) : Word.NIL;
  }
}
