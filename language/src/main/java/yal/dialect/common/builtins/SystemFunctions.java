package yal.dialect.common.builtins;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Globals;
import yal.dialect.common.analysis.Macros;
import yal.dialect.common.analysis.TopForms;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.text.Output;
import yal.heap.Word;
import yal.nodes.subr.Subr;
import yal.registry.Builtin;
import yal.registry.Declaration;
import yal.registry.Registry;
import yal.toplevel.BreakLevel;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The evaluator, errors and tracing, as far as Lisp needs Java for them. */
public final class SystemFunctions {
  private SystemFunctions() {}

  @Builtin(
      names = "EVAL",
      takes = "form",
      help = "The form's values, with no lexical variables in sight.",
      hasValues = true)
  static final class EvalBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      return TopForms.evaluate(call.runtime, call.get(0));
    }
  }

  @Builtin(names = "FUNCTIONP", takes = "value", help = "Whether the value is a function.")
  static final class Functionp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.runtime.isFunction(call.get(0)));
    }
  }

  @Builtin(
      names = "EQUALP",
      takes = "a b",
      help =
          "EQUAL without regard to case or to a number's type, and into arrays, structures and"
              + " tables.")
  static final class Equalp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(Sameness.EQUALP.holds(call.context, call.get(0), call.get(1)));
    }
  }

  @Builtin(names = "%CELLS-ALLOCATED", takes = "", help = "", hasValues = true)
  static final class CellsAllocated extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(call.heap.statistics().cellsAllocated());
    }
  }

  @Builtin(names = "%EXPAND", takes = "form environment", help = "", hasValues = true)
  static final class Expand extends Routine {
    @Override
    protected long run(Call call) {
      long expansion = Macros.expandOnce(call.runtime, call.get(0), call.isTrue(1));
      return call.context.values.of(
          expansion == Word.UNBOUND ? call.get(0) : expansion,
          Word.truth(expansion != Word.UNBOUND));
    }
  }

  @Builtin(names = "%FAIL", takes = "message", help = "", hasValues = true)
  static final class Fail extends Routine {
    @Override
    protected long run(Call call) {
      throw Fault.of(ErrorCode.A1, call.text(0));
    }
  }

  @Builtin(names = "%BREAK", takes = "message", help = "", hasValues = true)
  static final class Break extends Routine {
    @Override
    protected long run(Call call) {
      call.runtime.enterBreakLevel(call.text(0));
      return Word.NIL;
    }
  }

  @Builtin(names = "%ON-TERMINAL", takes = "", help = "", hasValues = true)
  static final class OnTerminal extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.runtime.context.console.isTerminal());
    }
  }

  @Builtin(names = "%BUILT-IN-P", takes = "function", help = "", hasValues = true)
  static final class BuiltInP extends Routine {
    @Override
    protected long run(Call call) {
      Template function = Template.of(call.heap, call.get(0));
      return Word.truth(function == null || function.isBuiltIn());
    }
  }

  @Builtin(names = "%ABORT", takes = "", help = "")
  static final class AbortToPrompt extends Routine {
    @Override
    protected long run(Call call) {
      throw BreakLevel.of(call.context).backToPrompt();
    }
  }

  @Builtin(names = "%TRACING", takes = "name function", help = "")
  static final class Tracing extends Routine {
    @Override
    protected long run(Call call) {
      String shown = Output.text(call.runtime, call.get(0), true);
      Template function = Template.of(call.heap, call.get(1));
      if (function != null) {
        function.tracedName = shown;
        function.setTracing(Template.Trace.CALLS_AND_VALUES);
      }
      return call.get(1);
    }
  }

  @Builtin(names = "%DOCUMENTATION", takes = "symbol-or-function", help = "", hasValues = true)
  static final class Documentation extends Routine {
    @Override
    protected long run(Call call) {
      return documentation(call);
    }
  }

  @Builtin(names = "%SET-TRACED", takes = "symbol on", help = "", hasValues = true)
  static final class SetTraced extends Routine {
    @Override
    protected long run(Call call) {
      return setTraced(call);
    }
  }

  private static @Nullable Template ownFunction(Call call) {
    return Globals.functionName(call.runtime, call.get(0)).definition()
            instanceof GlobalFunction defined
        ? defined.template(call.heap)
        : null;
  }

  private static long documentation(Call call) {
    Template function = Template.of(call.heap, call.get(0));
    Subr subr = BuiltinFunction.subrOf(call.context, call.get(0));
    String name =
        Word.isSymbol(call.get(0))
            ? call.symbol(0).name()
            : subr != null ? subr.name() : function != null ? function.name() : "";
    Declaration builtin = Registry.installedIn(call.runtime.context).find(name);
    String text =
        function != null && !function.isBuiltIn()
            ? function.documentation()
            : builtin != null ? builtin.help() : "";
    return text.isEmpty() ? Word.NIL : call.string(text);
  }

  private static long setTraced(Call call) {
    Template function = ownFunction(call);
    if (function != null) {
      function.tracedName = call.isTrue(1) ? Output.text(call.runtime, call.get(0), true) : null;
      function.setTracing(
          call.isTrue(1) ? Template.Trace.CALLS_AND_VALUES : Template.Trace.NOTHING);
    }
    return Word.truth(function != null);
  }
}
