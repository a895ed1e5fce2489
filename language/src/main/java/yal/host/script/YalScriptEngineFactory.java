package yal.host.script;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Offers YAL to {@code javax.script}. */
public final class YalScriptEngineFactory implements ScriptEngineFactory {
  private static final String VERSION = "0.1.0";

  /** For the service loader. */
  public YalScriptEngineFactory() {}

  @Override
  public String getEngineName() {
    return "YAL on Truffle";
  }

  @Override
  public String getEngineVersion() {
    return VERSION;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("yal");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-yal");
  }

  @Override
  public List<String> getNames() {
    return List.of("yal", "YAL");
  }

  @Override
  public String getLanguageName() {
    return "YAL";
  }

  @Override
  public String getLanguageVersion() {
    return VERSION;
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> VERSION;
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.NAME -> "yal";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    String call = "CALL-METHOD " + object + " \"" + method + "\" " + String.join(" ", arguments);
    return "(" + call.strip() + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "(PRINC \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return String.join("\n", statements);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new YalScriptEngine(this);
  }
}
