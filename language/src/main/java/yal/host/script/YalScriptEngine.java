package yal.host.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import yal.host.Engines;

/**
 * One Lisp behind {@code javax.script}. Its own bindings are that Lisp's globals. Any others are
 * lent to it as variables for the time of one script.
 */
final class YalScriptEngine extends AbstractScriptEngine implements Compilable, Invocable {
  private static final String LANGUAGE = "yal";
  private static final Engine ENGINE = Engines.create();

  private final ScriptEngineFactory factory;
  private final Context lisp;
  private final Value globals;
  private final Value loans;
  private ScriptContext running;

  YalScriptEngine(ScriptEngineFactory factory) {
    this.factory = factory;
    running = context;
    lisp =
        Context.newBuilder(LANGUAGE)
            .engine(ENGINE)
            .options(currentOptions())
            .allowHostAccess(HostAccess.ALL)
            .in(ScriptStreams.from(() -> running.getReader()))
            .out(ScriptStreams.to(() -> running.getWriter()))
            .err(ScriptStreams.to(() -> running.getErrorWriter()))
            .build();
    globals = lisp.getBindings(LANGUAGE);
    loans = LentBindings.loansOf(lisp);
    context.setBindings(new GlobalBindings(globals), ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public Object eval(String script, ScriptContext given) throws ScriptException {
    return eval(new StringReader(script), given);
  }

  @Override
  public Object eval(Reader script, ScriptContext given) throws ScriptException {
    Source source = sourceOf(script, given);
    return run(given, () -> lisp.eval(source)).as(Object.class);
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    return compile(new StringReader(script));
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    Source source = sourceOf(script, context);
    Value parsed = run(context, () -> lisp.parse(source));
    return new CompiledScript() {
      @Override
      public Object eval(ScriptContext given) throws ScriptException {
        return run(given, parsed::execute).as(Object.class);
      }

      @Override
      public ScriptEngine getEngine() {
        return YalScriptEngine.this;
      }
    };
  }

  @Override
  public Object invokeFunction(String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return call(name, arguments).as(Object.class);
  }

  /** Lisp has no methods, so the object becomes the function's first argument. */
  @Override
  public Object invokeMethod(Object object, String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeFunction(name, joined(new Object[] {object}, arguments));
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return implementation(type);
  }

  @Override
  public <T> @Nullable T getInterface(Object object, Class<T> type) {
    return implementation(type, object);
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  private <T> @Nullable T implementation(Class<T> type, Object... first) {
    if (!type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && function(method.getName()) == null) {
        return null;
      }
    }
    InvocationHandler handler =
        (proxy, method, given) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                ? (Object) (proxy == given[0])
                : method.invoke(first);
          }
          if (method.isDefault() && function(method.getName()) == null) {
            return InvocationHandler.invokeDefault(proxy, method, given);
          }
          Value result = call(method.getName(), given == null ? first : joined(first, given));
          Class<?> wanted = method.getReturnType();
          if (wanted == boolean.class && !result.isBoolean()) {
            return !result.isNull();
          }
          return wanted == void.class ? null : result.as(wanted);
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private Value call(String name, Object[] arguments)
      throws ScriptException, NoSuchMethodException {
    Value function = function(name);
    if (function == null) {
      throw new NoSuchMethodException(name);
    }
    return run(context, () -> function.execute(arguments));
  }

  /** Java's isEven may be Lisp's IS-EVEN. */
  private @Nullable Value function(String name) {
    return Stream.of(name, name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-"))
        .filter(globals::hasMember)
        .map(globals::getMember)
        .filter(Value::canExecute)
        .findFirst()
        .orElse(null);
  }

  private synchronized Value run(ScriptContext given, Supplier<Value> script)
      throws ScriptException {
    ScriptContext outer = running;
    running = given;
    try (LentBindings lent = new LentBindings(globals, loans)) {
      lent.lend(given);
      return script.get();
    } catch (PolyglotException error) {
      SourceSection at = error.getSourceLocation();
      ScriptException problem =
          at == null
              ? new ScriptException(error.getMessage())
              : new ScriptException(
                  error.getMessage(),
                  at.getSource().getName(),
                  at.getStartLine(),
                  at.getStartColumn());
      problem.initCause(error);
      throw problem;
    } finally {
      running = outer;
    }
  }

  /** The shared engine has read the system properties too, but only once. */
  private static Map<String, String> currentOptions() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("polyglot." + LANGUAGE + "."))
        .collect(
            Collectors.toMap(name -> name.substring("polyglot.".length()), System::getProperty));
  }

  private static Source sourceOf(Reader script, ScriptContext given) throws ScriptException {
    Object name = given.getAttribute(FILENAME);
    try {
      return Source.newBuilder(LANGUAGE, script, name == null ? "<script>" : name.toString())
          .cached(false)
          .build();
    } catch (IOException unreadable) {
      throw new ScriptException(unreadable);
    }
  }

  private static Object[] joined(Object[] first, Object[] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray();
  }
}
