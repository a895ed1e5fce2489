package yal.host.script;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** A Lisp's global values and functions as a map. A name is found in either case. */
final class GlobalBindings extends AbstractMap<String, Object> implements Bindings {
  private final Value globals;

  /** Keys such as ScriptEngine.FILENAME, which are no variables. */
  private final Map<String, Object> reserved = new LinkedHashMap<>();

  GlobalBindings(Value globals) {
    this.globals = globals;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isOf(Value someGlobals) {
    return globals == someGlobals;
  }

  static boolean isReserved(Object name) {
    return ((String) name).startsWith("javax.script.");
  }

  @Override
  public boolean containsKey(Object name) {
    return isReserved(name) ? reserved.containsKey(name) : globals.hasMember((String) name);
  }

  @Override
  public @Nullable Object get(Object name) {
    if (isReserved(name)) {
      return reserved.get(name);
    }
    return containsKey(name) ? globals.getMember((String) name).as(Object.class) : null;
  }

  @Override
  public @Nullable Object put(String name, Object value) {
    if (isReserved(name)) {
      return reserved.put(name, value);
    }
    Object old = get(name);
    globals.putMember(name, value);
    return old;
  }

  @Override
  public @Nullable Object remove(Object name) {
    if (isReserved(name)) {
      return reserved.remove(name);
    }
    Object old = get(name);
    if (containsKey(name)) {
      globals.removeMember((String) name);
    }
    return old;
  }

  /** The entries as they are now. Builtins are left out. */
  @Override
  public Set<Entry<String, Object>> entrySet() {
    Map<String, Object> entries = new LinkedHashMap<>(reserved);
    globals
        .getMemberKeys()
        .forEach(name -> entries.put(name, globals.getMember(name).as(Object.class)));
    return Collections.unmodifiableMap(entries).entrySet();
  }
}
