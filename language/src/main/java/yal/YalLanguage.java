package yal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.function.LongFunction;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import org.jspecify.annotations.Nullable;
import yal.dialect.Dialect;
import yal.encoding.Comments;
import yal.interop.CheckReport;
import yal.interop.Definitions;
import yal.interop.LispSession;
import yal.interop.Listener;
import yal.interop.Loans;
import yal.interop.ValueConverter;
import yal.nodes.Exchange;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.syntax.Console;
import yal.tools.ProbedNode;
import yal.values.Fault;

/** Registers YAL with Truffle. Code lives in a context's cells, so contexts share no nodes. */
@TruffleLanguage.Registration(
    id = "yal",
    name = "YAL",
    implementationName = "YAL on Truffle",
    version = "0.1.0",
    defaultMimeType = YalLanguage.PROGRAM,
    characterMimeTypes = {
      YalLanguage.PROGRAM,
      YalLanguage.LISTENER,
      YalLanguage.CHECK,
      YalLanguage.LOANS
    },
    fileTypeDetectors = FileDetector.class,
    contextPolicy = ContextPolicy.EXCLUSIVE,
    sandbox = SandboxPolicy.CONSTRAINED)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class
})
public final class YalLanguage extends TruffleLanguage<YalContext> {
  static final String PROGRAM = "text/x-yal";

  /** A source of this type has no forms. Its value is a {@link Listener} for standard input. */
  static final String LISTENER = "application/x-yal-listener";

  /** A source of this type is checked and not run. Its value is a {@link CheckReport}. */
  static final String CHECK = "text/x-yal-check";

  /** A source of this type has no forms. Its value is the context's {@link Loans}. */
  static final String LOANS = "application/x-yal-loans";

  private static final ContextReference<YalContext> CONTEXT =
      ContextReference.create(YalLanguage.class);

  /** Null in a run of another language that has not used Lisp yet. */
  static @Nullable YalContext current() {
    return CONTEXT.get(null);
  }

  @Override
  protected YalContext createContext(Env env) {
    OptionValues options = env.getOptions();
    Dialect dialect = YalOptions.dialect(options);
    Console console =
        new Console(
            env.in(), env.out(), env.err(), options.get(YalOptions.ENCODING), Comments.LISP);
    YalContext context =
        new YalContext(
            this,
            env,
            YalOptions.settings(options),
            dialect.conventions(),
            dialect::notation,
            console);
    context.addPart(LispNode.Prober.class, ProbedNode::around);
    context.addPart(Watchers.class, new Watchers(context, dialect));
    ValueConverter converter =
        context.addPart(ValueConverter.class, new ValueConverter(context, YalLanguage.class));
    context.addPart(Exchange.class, converter);
    context.addPart(Definitions.class, new Definitions(converter));
    return context;
  }

  @Override
  protected boolean isThreadAccessAllowed(Thread thread, boolean isAlone) {
    return true;
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new YalOptionsOptionDescriptors();
  }

  @Override
  protected OptionDescriptors getSourceOptionDescriptors() {
    return SourceOptions.of("yal");
  }

  @Override
  protected Object getScope(YalContext context) {
    return Definitions.of(context);
  }

  @Override
  protected Object getLanguageView(YalContext context, Object value) {
    return ValueConverter.of(context).viewOf(value);
  }

  /** A debugger's forms are evaluated under the a-list of the frame that it has chosen. */
  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    Source source = request.getSource();
    // The debugger wants a boolean of a condition, and tells one only by this name.
    boolean isCondition = source.getName().equals("breakpoint condition");
    // A caller's place is its call, which is a part of some form.
    LispNode node = LispNode.around(request.getLocation());
    return new ExecutableNode(this) {
      @Override
      public Object execute(VirtualFrame frame) {
        if (node == null) {
          throw CONTEXT
              .get(this)
              .errors
              .errorAt(null, Fault.of("nothing can be evaluated in this frame"));
        }
        Object value =
            ValueConverter.of(CONTEXT.get(this)).evaluate(source, node.suspendedIn(frame));
        return isCondition ? ValueConverter.isTrue(value) : value;
      }
    };
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    YalContext context = CONTEXT.get(null);
    if (CHECK.equals(source.getMimeType())) {
      return new SourceRootNode(this, _ -> CheckReport.of(context, source)).getCallTarget();
    }
    if (LISTENER.equals(source.getMimeType())) {
      return new SourceRootNode(this, caller -> new Listener(new LispSession(context, caller)))
          .getCallTarget();
    }
    if (LOANS.equals(source.getMimeType())) {
      return new SourceRootNode(this, _ -> Loans.of(context)).getCallTarget();
    }
    ValueConverter converter = ValueConverter.of(context);
    LongFunction<Object> exporter = SourceOptions.exporter(request, converter::export);
    return new SourceRootNode(this, caller -> converter.run(source, caller, exporter))
        .parse(source, () -> converter.requireReadable(source));
  }

  /** An interactive source prints its values itself, each as it comes. */
  @Override
  protected boolean isVisible(YalContext context, Object value) {
    return false;
  }

  @Override
  protected void disposeContext(YalContext context) {
    context.part(Watchers.class).disconnect();
  }

  @Override
  protected void finalizeContext(YalContext context) {
    context.part(Watchers.class).report();
  }
}
