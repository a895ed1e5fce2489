package yal.host.script;

import java.util.ArrayDeque;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/**
 * Makes the entries of a script context global variables while a script runs. Closing it stores
 * what the script has assigned in the context's bindings, and gives the variables their old values.
 */
final class LentBindings implements AutoCloseable {
  private final Value globals;
  private final Value loans;
  private final ArrayDeque<Runnable> returns = new ArrayDeque<>();

  /** What lends a context's variables their values, and keeps the old ones meanwhile. */
  static Value loansOf(Context lisp) {
    return lisp.eval(
        Source.newBuilder("yal", "", "<loans>")
            .mimeType("application/x-yal-loans")
            .internal(true)
            .buildLiteral());
  }

  LentBindings(Value globals, Value loans) {
    this.loans = loans;
    this.globals = globals;
  }

  void lend(ScriptContext context) {
    Bindings own = context.getBindings(ScriptContext.ENGINE_SCOPE);
    Bindings shared = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (!(own instanceof GlobalBindings live && live.isOf(globals))) {
      List.copyOf(own.keySet()).forEach(name -> lend(own, name));
    }
    if (shared != null) {
      shared.keySet().stream()
          .filter(name -> !own.containsKey(name))
          .toList()
          .forEach(name -> lend(shared, name));
    }
  }

  private void lend(Bindings bindings, String name) {
    if (GlobalBindings.isReserved(name)) {
      return;
    }
    Value giveBack = loans.execute(name, bindings.get(name));
    Value lent = globals.getMember(name);
    returns.push(
        () -> {
          Value now = globals.getMember(name);
          giveBack.execute();
          if (now != null && !now.equals(lent)) {
            bindings.put(name, now.as(Object.class));
          }
        });
  }

  @Override
  public void close() {
    returns.forEach(Runnable::run);
  }
}
