package yal.dialect.common;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.Foreign;
import yal.dialect.common.analysis.Globals;
import yal.dialect.common.analysis.Lambdas;
import yal.dialect.common.analysis.TopForms;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.files.CompiledFiles;
import yal.dialect.common.files.FileNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.text.CommonTokenizer;
import yal.dialect.common.text.Output;
import yal.heap.HeapFullException;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.syntax.Input;
import yal.syntax.Printer;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.syntax.Span;
import yal.syntax.Tokens;
import yal.tools.step.Stepper;
import yal.toplevel.FileAccess;
import yal.toplevel.Loader;
import yal.toplevel.RestartOffer;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/** The top level of the common dialect. */
final class CommonLoader extends Loader {
  private final CommonRuntime runtime;
  private boolean hasListened;
  private boolean isPrintingBriefly;

  CommonLoader(YalContext context) {
    super(context);
    runtime =
        context.addPart(CommonRuntime.class, new CommonRuntime(context, this::analyzeDefinition));
  }

  @Override
  @TruffleBoundary
  public long run(Source source, long alist, @Nullable Node caller) {
    if (source.getPath() == null) {
      return super.run(source, alist, caller);
    }
    if (isCompiled(source)) {
      return runtime.callBuiltin("LOAD", truename(source.getPath()).enter(context.heap));
    }
    Ref given = runtime.variable("*LOAD-PATHNAME*");
    Ref full = runtime.variable("*LOAD-TRUENAME*");
    int outerGiven = context.stack.hold(given.get());
    int outerFull = context.stack.hold(full.get());
    try {
      // No room is asked for, so that a full heap is no reason to refuse a file.
      given.set(context.heap.add(loadPathname(source), 1).word());
      full.set(context.heap.add(truename(source.getPath()), 1).word());
      return super.run(source, alist, caller);
    } finally {
      full.set(context.stack.get(outerFull));
      given.set(context.stack.release(outerGiven));
    }
  }

  /** As under LOAD, what a file does to *READTABLE* ends with it. */
  @Override
  public void readWithoutRunning(
      Source source, ObjLongConsumer<Span> forms, Consumer<ReadException> mistakes) {
    int outer = context.stack.hold(runtime.standard.readtable.get());
    try {
      super.readWithoutRunning(source, forms, mistakes);
    } finally {
      runtime.standard.readtable.set(context.stack.release(outer));
    }
  }

  @Override
  public <T> T isolated(Supplier<T> work) {
    return runtime.isolated(work);
  }

  /** The exits stay open, since a restart leaves by one. */
  @Override
  public <T> T atBreakLevel(Supplier<T> work) {
    return runtime.withoutHandlers(work);
  }

  @Override
  public List<RestartOffer> restarts() {
    int first = context.stack.top();
    int count = context.lists.spread(atBreakLevel(() -> runtime.callBuiltin("%DESCRIBE-RESTARTS")));
    List<RestartOffer> offers = new ArrayList<>();
    for (int i = first; i < first + count; i += 2) {
      offers.add(
          new RestartOffer(
              Objects.requireNonNull(LispString.text(context.heap, context.stack.get(i))),
              Objects.requireNonNull(LispString.text(context.heap, context.stack.get(i + 1)))));
    }
    context.stack.setTop(first);
    return offers;
  }

  @Override
  public void invokeRestart(int index) {
    atBreakLevel(() -> runtime.callBuiltin("%CHOOSE-RESTART", Word.fixnum(index)));
  }

  /** ERROR gives the handlers their turn itself, and fails with A1 if none has taken it. */
  @Override
  public void signal(LispError error, Fault fault) {
    if (error.code() != ErrorCode.A1 && runtime.isAwaited()) {
      FaultConditions.signal(runtime, error, fault);
    }
  }

  /** A printer that fails is passed over, and none runs for the message of its own failure. */
  @Override
  public String brief(long value) {
    String plain = super.brief(value);
    if (isPrintingBriefly || !context.printer.needsPrinters(value)) {
      return plain;
    }
    int top = context.stack.top();
    isPrintingBriefly = true;
    try {
      String text =
          LispString.text(context.heap, isolated(() -> runtime.callBuiltin("%BRIEF", value)));
      return text == null ? plain : Printer.brief(text);
    } catch (LispError | HeapFullException exhausted) {
      return plain;
    } finally {
      isPrintingBriefly = false;
      context.stack.setTop(top);
    }
  }

  @Override
  public boolean isFunction(long word) {
    return runtime.isFunction(word);
  }

  @Override
  public List<Symbol> symbolsNamed(String name) {
    return Stream.concat(runtime.packages.findAll(name).stream(), super.symbolsNamed(name).stream())
        .toList();
  }

  @Override
  public Symbol internForHost(String name) {
    return runtime.packages.current().intern(name);
  }

  @Override
  public boolean takesHostValue(Symbol name) {
    return true;
  }

  /** A function becomes the name's function as well, until the host sets another value. */
  @Override
  public void setHostValue(Symbol name, long value) {
    if (name.definition() instanceof GlobalFunction old
        && old.loaded() != Word.UNBOUND
        && old.loaded() == name.globalValue().get()) {
      name.define(name.builtin());
    }
    if (Foreign.is(context.heap, value)
        ? Foreign.isCallable(context.heap, value)
        : isFunction(value)) {
      Globals.define(runtime, name, new GlobalFunction(context.heap, value, false));
    }
    super.setHostValue(name, value);
  }

  @Override
  public void show(long result) {
    int first = context.stack.top();
    int count = context.values.count(result);
    IntStream.range(0, count).forEach(i -> context.stack.hold(context.values.get(result, i)));
    if (console.isTerminal()) {
      remember(context.values.get(result, 0));
    }
    OutputPort out = (OutputPort) context.heap.object(runtime.variable("%*OUTPUT*").get());
    out.freshLine();
    for (int i = 0; i < count; i++) {
      Output.print(runtime, context.stack.get(first + i), true, out, console.width());
      out.write(i < count - 1 ? " ;\n" : "\n");
    }
    context.stack.setTop(first);
  }

  @Override
  public void close() {
    runtime.openPorts.forEach(port -> port.close(false));
    console.freshLine();
  }

  @Override
  protected Tokens tokens(Input input) {
    return new CommonTokenizer(runtime, input).ofProgram();
  }

  @Override
  protected Tokens inertTokens(Input input) {
    return new CommonTokenizer(runtime, input).withoutEvaluation();
  }

  @Override
  protected String extension() {
    return ".lisp";
  }

  /** A READ-LINE in the form should not get the empty rest of the form's own line. */
  @Override
  protected void beforeListenerForm() {
    Input input = console.input();
    int blanks = 0;
    while (input.peekAhead(blanks) == ' ' || input.peekAhead(blanks) == '\t') {
      blanks++;
    }
    input.skip(input.peekAhead(blanks) == '\n' ? blanks + 1 : 0);
    if (!hasListened) {
      hasListened = true;
      runtime.variable("*LOAD-VERBOSE*").set(Word.T);
    }
  }

  @Override
  public long evaluate(long form, long alist, Span span, @Nullable Node caller) {
    context.values.clear();
    Stepper stepper = Stepper.of(context);
    return stepper.follows(form, alist)
        ? stepper.evaluate(form, span, caller)
        : TopForms.run(runtime, form, alist, span, caller);
  }

  /** Only for one who types, since these keep what may be large values alive. */
  private void remember(long value) {
    runtime.variable("***").set(runtime.variable("**").get());
    runtime.variable("**").set(runtime.variable("*").get());
    runtime.variable("*").set(value);
  }

  /**
   * As in CLISP, a script keeps the name that it was given, and a file that it loads has a full
   * one.
   */
  private Pathname loadPathname(Source source) {
    Pathname given = Pathname.parse(source.getName());
    try {
      return context.callsFromJava.isIdle() ? given : FileNames.absolute(runtime, given);
    } catch (Fault refused) {
      return given;
    }
  }

  private static boolean isCompiled(Source source) {
    int length = Math.min(source.getLength(), CompiledFiles.MARK.length());
    return CompiledFiles.MARK.contentEquals(source.getCharacters().subSequence(0, length));
  }

  /** An embedder may run a file in a context that has no access to it. */
  private Pathname truename(String path) {
    try {
      return FileAccess.access(runtime.context.env, "find", path, FileNames::truename);
    } catch (Fault refused) {
      return Pathname.parse(path);
    }
  }

  private Template analyzeDefinition(String text, boolean isMacro) {
    Tokens tokens = CommonTokenizer.ofLibrary(runtime, new Input("<library>", text));
    return Lambdas.ofLibrary(runtime, new Reader(context.data, null, tokens).read(), isMacro);
  }
}
