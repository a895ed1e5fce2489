package yal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.function.LongFunction;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import yal.dialect.hyper.Hyperlisp;
import yal.encoding.Comments;
import yal.interop.CheckReport;
import yal.interop.SexpDefinitions;
import yal.interop.SexpExchange;
import yal.nodes.Exchange;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.syntax.Console;
import yal.syntax.Notation;
import yal.tools.ProbedNode;
import yal.values.Conventions;

/** Registers Hyperlisp with Truffle. */
@TruffleLanguage.Registration(
    id = "hyperlisp",
    name = "Hyperlisp",
    implementationName = "YAL on Truffle",
    version = "0.1.0",
    defaultMimeType = HyperLanguage.PROGRAM,
    characterMimeTypes = {HyperLanguage.PROGRAM, HyperLanguage.LISTENER, HyperLanguage.CHECK},
    fileTypeDetectors = FileDetector.class,
    contextPolicy = ContextPolicy.EXCLUSIVE,
    sandbox = SandboxPolicy.CONSTRAINED)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class
})
public final class HyperLanguage extends TruffleLanguage<YalContext> {
  static final String PROGRAM = "text/x-hyperlisp";
  static final String CHECK = "text/x-hyperlisp-check";
  static final String LISTENER = "application/x-hyperlisp-listener";
  private static final ContextReference<YalContext> CONTEXT =
      ContextReference.create(HyperLanguage.class);

  @Override
  protected YalContext createContext(Env env) {
    OptionValues options = env.getOptions();
    Console console =
        new Console(
            env.in(), env.out(), env.err(), options.get(HyperOptions.ENCODING), Comments.HYPERLISP);
    YalContext context =
        new YalContext(
            this,
            env,
            HyperOptions.settings(options),
            new Conventions("T", 0, false, false),
            _ -> new Notation() {},
            console);
    context.addPart(LispNode.Prober.class, ProbedNode::around);
    StepWatchers watchers =
        new StepWatchers(
            context,
            Comments.HYPERLISP,
            options.get(HyperOptions.STEP),
            options.get(HyperOptions.EXPLAIN));
    Hyperlisp hyper = new Hyperlisp(context, env, console, options.get(HyperOptions.LITERAL));
    context.addPart(StepWatchers.class, watchers).drawWith(hyper::picture);
    SexpExchange exchange =
        context.addPart(SexpExchange.class, new SexpExchange(hyper, HyperLanguage.class));
    context.addPart(Exchange.class, exchange);
    return context;
  }

  @Override
  protected boolean isThreadAccessAllowed(Thread thread, boolean isAlone) {
    return true;
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new HyperOptionsOptionDescriptors();
  }

  @Override
  protected OptionDescriptors getSourceOptionDescriptors() {
    return SourceOptions.of("hyperlisp");
  }

  @Override
  protected Object getScope(YalContext context) {
    return new SexpDefinitions(context.part(SexpExchange.class));
  }

  @Override
  protected Object getLanguageView(YalContext context, Object value) {
    return context.part(SexpExchange.class).viewOf(value);
  }

  /** An interactive source prints its values itself, each as it comes. */
  @Override
  protected boolean isVisible(YalContext context, Object value) {
    return false;
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    SexpExchange exchange = CONTEXT.get(null).part(SexpExchange.class);
    Hyperlisp hyper = exchange.hyper;
    if (CHECK.equals(source.getMimeType())) {
      return new SourceRootNode(
              this,
              _ -> {
                hyper.check().add(source);
                return new CheckReport(hyper.check()::findings);
              })
          .getCallTarget();
    }
    if (LISTENER.equals(source.getMimeType())) {
      return new SourceRootNode(this, exchange::listener).getCallTarget();
    }
    LongFunction<Object> exporter = SourceOptions.exporter(request, exchange::export);
    return new SourceRootNode(
            this, caller -> hyper.enter(null, () -> exporter.apply(hyper.run(source, caller))))
        .parse(source, () -> hyper.requireReadable(source));
  }

  @Override
  protected void finalizeContext(YalContext context) {
    context
        .part(StepWatchers.class)
        .writePage(work -> context.part(SexpExchange.class).hyper.enter(null, work));
    if (context.settings.stats()) {
      context.console.report(StatisticsReport.of(context).replaceFirst("\npeak a-list.*", ""));
    }
  }
}
