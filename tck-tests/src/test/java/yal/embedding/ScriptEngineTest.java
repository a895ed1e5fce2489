package yal.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("yal");

  @Test
  void theEnginesBindingsAreTheGlobals() throws ScriptException {
    engine.put("x", 20);
    manager.put("shared", 1);
    assertThat(((List<?>) engine.eval("(LIST (SETQ Y (+ X SHARED)) \"a\")")).toArray())
        .containsExactly(21, "a");
    assertThat(engine.get("y")).isEqualTo(21);
    assertThat(engine.get("z")).isNull();
  }

  @Test
  void otherBindingsLastForOneScript() throws ScriptException {
    engine.put("x", 1);
    Bindings own = engine.createBindings();
    own.put("x", 5);
    own.put("w", 2);
    CompiledScript script = ((Compilable) engine).compile("(SETQ W (* W X))");
    assertThat(script.eval(own)).isEqualTo(10);
    assertThat(script.eval(own)).isEqualTo(50);
    assertThat(own.get("w")).isEqualTo(50);
    assertThat(engine.get("x")).isEqualTo(1);
    assertThatThrownBy(script::eval).hasMessageContaining("unbound variable W");
  }

  @Test
  void aFunctionThatALentVariableHidesComesBack() throws ScriptException {
    engine.put("own", (IntPredicate) n -> n > 0);
    engine.eval("(SETQ WRITTEN (LAMBDA (N) (ADD1 N)))");
    Bindings lent = engine.createBindings();
    lent.put("own", 1);
    lent.put("written", 2);
    assertThat(engine.eval("(+ OWN WRITTEN)", lent)).isEqualTo(3);
    assertThat(engine.eval("(AND (OWN 1) (WRITTEN 4))")).isEqualTo(5);
  }

  @Test
  void whatALentVariableHidesInCommonComesBackUnchanged() throws ScriptException {
    ScriptEngine common = engineWith(Map.of("dialect", "common", "gc-stress", "true"));
    common.eval(
        "(defvar rate 1/3) (defvar f (list 2.5)) (defun f () 1) (defun g (x) (list x rate))");
    Bindings lent = common.createBindings();
    lent.putAll(Map.of("rate", 2, "f", 3, "list", 4, "g", (IntUnaryOperator) n -> n + 1));
    assertThat(common.eval("(princ-to-string (list rate f (f) list (g 4)))", lent))
        .isEqualTo("(2 3 1 4 5)");
    assertThat(common.eval("(princ-to-string (list f (g 4) (boundp 'list) (boundp 'g)))"))
        .isEqualTo("((2.5) (4 1/3) NIL NIL)");
  }

  @Test
  void aFunctionsNameCannotBeLentInYal() {
    Bindings lent = engine.createBindings();
    lent.put("list", 1);
    assertThatThrownBy(() -> engine.eval("1", lent))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("list is a function");
  }

  @Test
  void functionsAreInvokedByNameOrThroughAnInterface() throws Exception {
    engine.eval("(DE TEST (N) (EVENP N)) (DE ADD-UP (A B) (+ A B))");
    Invocable functions = (Invocable) engine;
    assertThat(functions.invokeFunction("addUp", 1, 2)).isEqualTo(3);
    assertThat(functions.invokeMethod(4, "add-up", 2)).isEqualTo(6);
    assertThat(functions.getInterface(IntPredicate.class).negate().test(3)).isTrue();
    assertThat(functions.getInterface(Runnable.class)).isNull();
    assertThatThrownBy(() -> functions.invokeFunction("none"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void errorsHaveTheirPlaceAndStreamsAreTheContexts() throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "rule.yal");
    assertThatThrownBy(() -> ((Compilable) engine).compile("1\n (CAR"))
        .hasMessageContaining("in rule.yal at line number 2");
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.getContext().setReader(new StringReader("(é 1)\n"));
    engine.eval("(PRINT (READ))");
    assertThat(output).hasToString("(É 1)\n");
  }

  private ScriptEngine engineWith(Map<String, String> options) {
    options.forEach((name, value) -> System.setProperty("polyglot.yal." + name, value));
    try {
      return manager.getEngineByName("yal");
    } finally {
      options.keySet().forEach(name -> System.clearProperty("polyglot.yal." + name));
    }
  }
}
