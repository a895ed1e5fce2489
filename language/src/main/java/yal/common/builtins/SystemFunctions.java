package yal.common.builtins;

import yal.library.Registry;
import org.jspecify.annotations.Nullable;
import yal.common.data.Sameness;
import yal.common.eval.Call;
import yal.common.eval.Defined;
import yal.common.eval.Macros;
import yal.common.eval.Table;
import yal.common.eval.Template;
import yal.common.eval.TopForms;
import yal.heap.Word;
import yal.library.Declared;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;

/** The evaluator, errors and tracing, as far as Lisp needs Java for them. */
public final class SystemFunctions {
  private SystemFunctions() {}

  public static Table table() {
    return new Table("The system")
        .values(
            "EVAL",
            "form",
            "The form's values, with no lexical variables in sight.",
            call -> TopForms.evaluate(call.world, call.get(0)))
        .function(
            "FUNCTIONP",
            "value",
            "Whether the value is a function.",
            call -> Word.truth(call.world.isFunction(call.get(0))))
        .function(
            "EQUALP",
            "a b",
            "EQUAL without regard to case or to a number's type, and into arrays, structures and tables.",
            call -> Word.truth(Sameness.EQUALP.holds(call.context, call.get(0), call.get(1))))
        .internal(
            "%CELLS-ALLOCATED", "", call -> Word.fixnum(call.heap.statistics().cellsAllocated()))
        .internal(
            "%EXPAND",
            "form environment",
            call -> {
              long expansion = Macros.expandOnce(call.world, call.get(0), call.isTrue(1));
              return call.context.values.of(
                  expansion == Word.UNBOUND ? call.get(0) : expansion,
                  Word.truth(expansion != Word.UNBOUND));
            })
        .internal(
            "%FAIL",
            "message",
            call -> {
              throw Fault.of(ErrorCode.A1, call.text(0));
            })
        .internal(
            "%BREAK",
            "message",
            call -> {
              call.world.enterBreakLevel(call.text(0));
              return Word.NIL;
            })
        .internal("%ON-TERMINAL", "", call -> Word.truth(call.world.context.console.isTerminal()))
        .internal(
            "%BUILT-IN-P",
            "function",
            call -> {
              Template function = Template.of(call.heap, call.get(0));
              return Word.truth(function == null || function.isBuiltIn());
            })
        .internal("%DOCUMENTATION", "symbol", SystemFunctions::documentation)
        .internal("%SET-TRACED", "symbol on", SystemFunctions::setTraced);
  }

  private static @Nullable Template ownFunction(Call call) {
    return call.symbol(0).definition() instanceof Defined defined
        ? defined.template(call.heap)
        : null;
  }

  private static long documentation(Call call) {
    Template function = ownFunction(call);
    Declared builtin = Registry.installedIn(call.world.context).find(call.symbol(0).name());
    String text =
        function != null ? function.documentation() : builtin != null ? builtin.help() : "";
    return text.isEmpty() ? Word.NIL : call.string(text);
  }

  private static long setTraced(Call call) {
    Template function = ownFunction(call);
    if (function != null) {
      function.tracedName = call.isTrue(1) ? call.symbol(0).name() : null;
      function.setTracing(
          call.isTrue(1) ? Template.Trace.CALLS_AND_VALUES : Template.Trace.NOTHING);
    }
    return Word.truth(function != null);
  }
}
