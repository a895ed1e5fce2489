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
import java.util.Objects;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;
import yal.eval.Kernel;
import yal.eval.LispNode;
import yal.interop.CheckReport;
import yal.interop.Definitions;
import yal.interop.LispSession;
import yal.interop.Listener;
import yal.interop.Values;
import yal.library.Dialect;
import yal.library.Library;
import yal.runtime.Fault;
import yal.runtime.Machine;

/** Registers YAL with Truffle. Code lives in a context's cells, so contexts share no nodes. */
@TruffleLanguage.Registration(
    id = "yal",
    name = "YAL",
    implementationName = "YAL on Truffle",
    version = "0.1.0",
    defaultMimeType = YalLanguage.PROGRAM,
    characterMimeTypes = {YalLanguage.PROGRAM, YalLanguage.LISTENER, YalLanguage.CHECK},
    fileTypeDetectors = FileDetector.class,
    contextPolicy = ContextPolicy.EXCLUSIVE)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class
})
public final class YalLanguage extends TruffleLanguage<Values> {
  static final String PROGRAM = "text/x-yal";

  /** A source of this type has no forms. Its value is a {@link Listener} for standard input. */
  static final String LISTENER = "application/x-yal-listener";

  /** A source of this type is checked and not run. Its value is a {@link CheckReport}. */
  static final String CHECK = "text/x-yal-check";

  private static final ContextReference<Values> CONTEXT =
      ContextReference.create(YalLanguage.class);

  private @Nullable Watchers watchers;

  /** Null in a run of another language that has not used Lisp yet. */
  static @Nullable Values current() {
    return CONTEXT.get(null);
  }

  @Override
  protected Values createContext(Env env) {
    Dialect dialect = YalOptions.dialect(env.getOptions());
    Machine machine = new Machine(YalOptions.settings(env.getOptions()), dialect.conventions());
    Kernel kernel = new Kernel(this, machine, dialect.rule(), dialect.notation(machine));
    watchers =
        new Watchers(
            env,
            kernel,
            () -> new Library(kernel, env, dialect, env.getOptions().get(YalOptions.ENCODING)));
    return new Values(watchers.library(), YalLanguage.class);
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new YalOptionsOptionDescriptors();
  }

  @Override
  protected Object getScope(Values values) {
    return new Definitions(values);
  }

  @Override
  protected Object getLanguageView(Values values, Object value) {
    return values.viewOf(value);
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
              .library()
              .kernel
              .errorAt(null, Fault.of("nothing can be evaluated in this frame"));
        }
        long alist = node.alistIn(frame);
        Object value = CONTEXT.get(this).evaluate(source, alist);
        return isCondition ? Values.isTrue(value) : value;
      }
    };
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    return new SourceRootNode(
            this,
            caller -> {
              Values values = CONTEXT.get(caller);
              if (CHECK.equals(source.getMimeType())) {
                return CheckReport.of(values.library(), source);
              }
              return LISTENER.equals(source.getMimeType())
                  ? new Listener(new LispSession(values.library(), caller))
                  : values.run(source, caller);
            })
        .getCallTarget();
  }

  /** An interactive source prints its values itself, each as it comes. */
  @Override
  protected boolean isVisible(Values values, Object value) {
    return false;
  }

  @Override
  protected void disposeContext(Values values) {
    Objects.requireNonNull(watchers).disconnect();
  }

  @Override
  protected void finalizeContext(Values values) {
    Objects.requireNonNull(watchers).report();
  }
}
