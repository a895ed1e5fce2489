package yal.host.script;

import java.util.ArrayDeque;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Makes the entries of a script context global variables while a script runs. Closing it stores
 * what the script has assigned in the context's bindings, and gives the variables their old values.
 */
final class LentBindings implements AutoCloseable {
  private final Value globals;
  private final ArrayDeque<Runnable> returns = new ArrayDeque<>();

  LentBindings(Value globals) {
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
    Value old = globals.getMember(name);
    globals.putMember(name, bindings.get(name));
    Value lent = globals.getMember(name);
    returns.push(
        () -> {
          Value now = globals.getMember(name);
          if (now != null && !now.equals(lent)) {
            bindings.put(name, now.as(Object.class));
          }
          giveBack(name, old);
        });
  }

  /**
   * A builtin of that name shows again once the variable is gone, and must not become its value.
   */
  private void giveBack(String name, @Nullable Value old) {
    if ((old == null || old.canExecute()) && globals.hasMember(name)) {
      globals.removeMember(name);
    }
    if (old != null && !old.equals(globals.getMember(name))) {
      globals.putMember(name, old);
    }
  }

  @Override
  public void close() {
    returns.forEach(Runnable::run);
  }
}
