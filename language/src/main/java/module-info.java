/** YAL, a Truffle language. Programs use it through {@code org.graalvm.polyglot}. */
@SuppressWarnings("module") // The launcher is compiled after this module.
module yal.language {
  requires com.github.albfernandez.juniversalchardet;
  requires java.scripting;
  requires jdk.unsupported;
  requires transitive org.graalvm.polyglot;
  requires org.graalvm.truffle;
  requires static org.jspecify;

  exports yal.host;
  exports yal.encoding to
      yal.launcher;

  provides javax.script.ScriptEngineFactory with
      yal.host.script.YalScriptEngineFactory;
  provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
      yal.HyperLanguageProvider,
      yal.YalLanguageProvider;
  provides com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider with
      yal.PauseInstrumentProvider;
}
