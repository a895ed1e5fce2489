package yal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import yal.encoding.Comments;
import yal.eval.Kernel;
import yal.eval.Rule;
import yal.hyper.Hyperlisp;
import yal.interop.CheckReport;
import yal.interop.SexpDefinitions;
import yal.interop.SexpExchange;
import yal.runtime.Conventions;
import yal.runtime.Machine;
import yal.syntax.Console;
import yal.syntax.Notation;

/** Registers Hyperlisp with Truffle. */
@TruffleLanguage.Registration(
    id = "hyperlisp",
    name = "Hyperlisp",
    implementationName = "YAL on Truffle",
    version = "0.1.0",
    defaultMimeType = HyperLanguage.PROGRAM,
    characterMimeTypes = {HyperLanguage.PROGRAM, HyperLanguage.LISTENER, HyperLanguage.CHECK},
    fileTypeDetectors = FileDetector.class,
    contextPolicy = ContextPolicy.EXCLUSIVE)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class
})
public final class HyperLanguage extends TruffleLanguage<SexpExchange> {
  static final String PROGRAM = "text/x-hyperlisp";
  static final String CHECK = "text/x-hyperlisp-check";
  static final String LISTENER = "application/x-hyperlisp-listener";
  private static final ContextReference<SexpExchange> CONTEXT =
      ContextReference.create(HyperLanguage.class);

  @Override
  protected SexpExchange createContext(Env env) {
    OptionValues options = env.getOptions();
    Machine machine =
        new Machine(HyperOptions.settings(options), new Conventions("T", 0, false, false));
    Kernel kernel = new Kernel(this, machine, Rule.FIG_2, new Notation() {});
    Console console =
        new Console(
            env.in(), env.out(), env.err(), options.get(HyperOptions.ENCODING), Comments.HYPERLISP);
    return new SexpExchange(
        new Hyperlisp(kernel, env, console, options.get(HyperOptions.LITERAL)),
        HyperLanguage.class);
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new HyperOptionsOptionDescriptors();
  }

  @Override
  protected Object getScope(SexpExchange exchange) {
    return new SexpDefinitions(exchange);
  }

  @Override
  protected Object getLanguageView(SexpExchange exchange, Object value) {
    return exchange.viewOf(value);
  }

  /** An interactive source prints its values itself, each as it comes. */
  @Override
  protected boolean isVisible(SexpExchange exchange, Object value) {
    return false;
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    return new SourceRootNode(
            this,
            caller -> {
              SexpExchange exchange = CONTEXT.get(caller);
              if (CHECK.equals(source.getMimeType())) {
                exchange.hyper.check().add(source);
                return new CheckReport(exchange.hyper.check()::findings);
              }
              return LISTENER.equals(source.getMimeType())
                  ? exchange.listener(caller)
                  : exchange.hyper.enter(
                      null, () -> exchange.export(exchange.hyper.run(source, caller)));
            })
        .getCallTarget();
  }

  @Override
  protected void finalizeContext(SexpExchange exchange) {
    if (exchange.hyper.machine.settings.stats()) {
      exchange.hyper.console.report(
          StatisticsReport.of(exchange.hyper.machine).replaceFirst("\npeak a-list.*", ""));
    }
  }
}
