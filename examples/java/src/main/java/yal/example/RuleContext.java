package yal.example;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;

/** A Lisp that runs one rule and no other, so that no rule can redefine what another uses. */
final class RuleContext {
  private static final HostAccess MAPS_AND_LISTS =
      HostAccess.newBuilder().allowMapAccess(true).allowListAccess(true).build();

  private static final String ON_DATA =
      "(lambda (rule) (lambda (facts) (to-foreign (funcall rule (from-foreign facts)))))";

  final String rule;
  private final Context context;
  private Optional<Value> function = Optional.empty();

  /** The context has no files, no classes of the host's and no standard streams. */
  RuleContext(Engine engine, String rule, Limits limits) {
    this.rule = rule;
    context =
        Context.newBuilder("yal")
            .engine(engine)
            .option("yal.dialect", "common")
            .option("yal.heap", Integer.toString(limits.cells()))
            .option("yal.max-depth", Integer.toString(limits.depth()))
            .allowHostAccess(MAPS_AND_LISTS)
            .in(InputStream.nullInputStream())
            .out(OutputStream.nullOutputStream())
            .err(OutputStream.nullOutputStream())
            .build();
  }

  /** The first call also evaluates the rule's text, which may loop like any other Lisp. */
  Object evaluate(Map<String, ?> facts) {
    if (function.isEmpty()) {
      function = Optional.of(context.eval("yal", ON_DATA).execute(context.eval("yal", rule)));
    }
    return plain(function.get().execute(facts));
  }

  /** Stops the rule if it is running. Any thread may call this. */
  void close() {
    context.close(true);
  }

  /** A copy that outlives the context. Null is an empty Optional. */
  private static Object plain(Value value) {
    if (value.hasHashEntries()) {
      Map<String, Object> map = new LinkedHashMap<>();
      value.getMemberKeys().forEach(key -> map.put(key, plain(value.getMember(key))));
      return map;
    }
    if (value.hasArrayElements()) {
      List<Object> list = new ArrayList<>();
      for (long i = 0; i < value.getArraySize(); i++) {
        list.add(plain(value.getArrayElement(i)));
      }
      return list;
    }
    if (value.isNull()) {
      return Optional.empty();
    }
    if (value.isNumber() && !value.fitsInLong() && value.fitsInBigInteger()) {
      return value.asBigInteger();
    }
    boolean isPlain = value.isNumber() || value.isBoolean() || value.isString();
    return isPlain ? value.as(Object.class) : value.toString();
  }
}
