package yal.dialect.common.analysis;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.packages.StandardNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Template;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Definition;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Defines global functions, macros and special variables, and updates the code that depends on
 * them.
 */
public final class Globals {

  private Globals() {}

  /** The symbol that has the function: for {@code (SETF X)}, one of that very name. May collect. */
  public static Symbol functionName(CommonRuntime runtime, long name) {
    YalContext context = runtime.context;
    if (Word.isSymbol(name)) {
      return context.symbols.get(name);
    }
    if (Word.isCell(name)
        && context.heap.car(name) == runtime.symbol("SETF")
        && Word.isCell(context.heap.cdr(name))
        && context.heap.cdr(context.heap.cdr(name)) == Word.NIL
        && Word.isSymbol(context.heap.car(context.heap.cdr(name)))) {
      return context.symbols.intern(
          "(SETF "
              + context.symbols.require(context.heap.car(context.heap.cdr(name))).name()
              + ")");
    }
    throw Fault.of("{} is not the name of a function", name)
        .expecting("(OR SYMBOL (CONS (EQL SETF) (CONS SYMBOL NULL)))");
  }

  public static void requireVariable(Symbol name) {
    if (Keywords.isSelfEvaluating(name) || name.declaration == Symbol.Declaration.CONSTANT) {
      throw Fault.of("{} is a constant and cannot be changed", name.word());
    }
  }

  public static boolean isSpecialForm(Symbol name) {
    return name.definition() instanceof Operator;
  }

  /** With null, takes the definition away. May run Lisp. */
  public static void define(
      CommonRuntime runtime, Symbol name, @Nullable GlobalFunction definition) {
    if (isSpecialForm(name) || name.isConstant()) {
      throw Fault.of("{} is part of the language, and cannot be redefined", name.word());
    }
    Definition before = name.definition();
    if (before != null && before.equals(name.builtin()) && StandardNames.has(name.name())) {
      runtime.context.console.report(
          "WARNING: " + name.name() + " was built in, and has been redefined");
    }
    name.define(definition);
    if (definition != null
        && definition.isMacro
        && !(before instanceof GlobalFunction old && old.isMacro)) {
      revise(runtime, name);
    }
  }

  /** May run Lisp. */
  public static void declareSpecial(CommonRuntime runtime, Symbol name) {
    requireVariable(name);
    if (name.declaration == Symbol.Declaration.NONE) {
      name.declaration = Symbol.Declaration.SPECIAL;
      revise(runtime, name);
    }
  }

  /**
   * Analyzes again the functions that used this name before it became a macro, a place or a special
   * variable, as an interpreter would allow. May run Lisp.
   */
  public static void revise(CommonRuntime runtime, Symbol changed) {
    for (Symbol name : runtime.context.symbols.all()) {
      Template old =
          name.definition() instanceof GlobalFunction own ? own.template(runtime.heap) : null;
      if (old != null
          && name.definition() instanceof GlobalFunction defined
          && old.isGlobal
          && old.name().equals(name.name())
          && old.unit().assumed.contains(changed)) {
        Template revised = analyzedAnew(runtime, name, old, defined.isMacro);
        name.define(new GlobalFunction(runtime.heap, revised.word(), defined.isMacro));
      }
    }
  }

  /** May run Lisp. */
  static Template analyzedAnew(CommonRuntime runtime, Symbol name, Template old, boolean isMacro) {
    Template revised =
        CompilationUnit.analyze(
            runtime,
            false,
            unit ->
                Lambdas.named(
                    unit.syntax(name.word(), old.span()),
                    unit.syntax(old.source(), null),
                    isMacro,
                    Environment.empty(unit)));
    revised.setTracing(old.tracing());
    return revised;
  }
}
