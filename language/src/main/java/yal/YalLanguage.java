package yal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import org.graalvm.options.OptionDescriptors;
import yal.eval.Kernel;
import yal.interop.Definitions;
import yal.interop.Entry;
import yal.interop.Listener;
import yal.interop.Values;
import yal.library.Library;
import yal.runtime.Machine;
import yal.runtime.Position;

/** Registers YAL with Truffle. Code lives in a context's cells, so contexts share no nodes. */
@TruffleLanguage.Registration(
    id = "yal",
    name = "YAL",
    implementationName = "YAL on Truffle",
    version = "0.1.0",
    defaultMimeType = YalLanguage.PROGRAM,
    characterMimeTypes = {YalLanguage.PROGRAM, YalLanguage.LISTENER},
    contextPolicy = ContextPolicy.EXCLUSIVE)
public final class YalLanguage extends TruffleLanguage<Values> {
  static final String PROGRAM = "text/x-yal";

  /** A source of this type has no forms. Its value is a {@link Listener} for standard input. */
  static final String LISTENER = "application/x-yal-listener";

  private static final ContextReference<Values> CONTEXT =
      ContextReference.create(YalLanguage.class);

  @Override
  protected Values createContext(Env env) {
    Kernel kernel = new Kernel(this, new Machine(YalOptions.settings(env.getOptions())));
    return new Values(new Library(kernel, env));
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new YalOptionsOptionDescriptors();
  }

  @Override
  protected Object getScope(Values values) {
    return new Definitions(values, YalLanguage.class);
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    return new SourceRootNode(this, request.getSource()).getCallTarget();
  }

  /** An interactive source prints its values itself, each as it comes. */
  @Override
  protected boolean isVisible(Values values, Object value) {
    return false;
  }

  @Override
  protected void finalizeContext(Values values) {
    Library library = values.library();
    Machine machine = library.kernel.machine;
    if (machine.settings.stats()) {
      library.console.report(StatisticsReport.of(machine));
    }
  }

  /**
   * Reads a source's forms one by one as it runs them: each may be needed to make room for the
   * next.
   */
  private static final class SourceRootNode extends RootNode {
    private final Source source;

    SourceRootNode(YalLanguage language, Source source) {
      super(language);
      this.source = source;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return run(CONTEXT.get(this));
    }

    @TruffleBoundary
    private Object run(Values values) {
      Library library = values.library();
      if (LISTENER.equals(source.getMimeType())) {
        return new Listener(library, this);
      }
      return Entry.run(
          library, () -> values.export(library.loader.run(source, Position.OUTSIDE, this)));
    }

    @Override
    public boolean isInternal() {
      return true;
    }
  }
}
