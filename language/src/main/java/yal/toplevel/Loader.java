package yal.toplevel;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.encoding.Comments;
import yal.encoding.Decoded;
import yal.eval.Eval;
import yal.eval.HeadCase;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.properties.Properties;
import yal.syntax.Console;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.syntax.Span;
import yal.syntax.Tokenizer;
import yal.syntax.Tokens;
import yal.syntax.advice.Proofreader;
import yal.tools.Outlines;
import yal.tools.step.Stepper;
import yal.values.Fault;
import yal.values.Symbol;

/** Reads and evaluates top-level forms, from a source or from standard input. */
public class Loader implements TopLevel {
  private static final String LANGUAGE = "yal";

  protected final YalContext context;
  protected final Console console;
  private final Proofreader proofreader = new Proofreader(this::inertTokens);
  private final Env env;
  private final String encoding;
  private @Nullable Tokens standardTokens;
  private @Nullable String runningFile;

  public Loader(YalContext context) {
    this.context = context;
    console = context.console;
    env = context.env;
    encoding = console.encoding;
  }

  public static Loader of(YalContext context) {
    return context.part(Loader.class);
  }

  @Override
  public long run(Source source, @Nullable Node caller) {
    return run(source, Word.NIL, caller);
  }

  /**
   * Runs the forms of {@code source} and returns the last value. An interactive one prints each.
   *
   * @param alist what to evaluate them under
   */
  @TruffleBoundary
  public long run(Source source, long alist, @Nullable Node caller) {
    Reader reader = new Reader(context.data, context.sources, tokens(new Input(source)));
    String outerFile = runningFile;
    runningFile = source.getPath();
    int last = context.stack.hold(Word.NIL);
    int heldAlist = context.stack.hold(alist);
    try {
      for (long form = read(reader); form != Reader.END; form = read(reader)) {
        context.stack.set(last, Word.NIL);
        long value = evaluate(form, context.stack.get(heldAlist), reader.span(), caller);
        context.stack.set(last, context.values.get(value, 0));
        if (source.isInteractive()) {
          show(value);
        }
      }
      return context.stack.get(last);
    } finally {
      context.stack.setTop(last);
      runningFile = outerFile;
    }
  }

  @Override
  @TruffleBoundary
  public boolean readEvalPrint(String formPrompt, Node caller) {
    try {
      Reader reader = standardInput();
      long form;
      try {
        console.setPrompt(formPrompt);
        form = read(reader);
      } finally {
        console.setPrompt("");
      }
      if (form != Reader.END) {
        beforeListenerForm();
        show(evaluate(form, Word.NIL, reader.span(), caller));
      }
      return form != Reader.END;
    } finally {
      console.freshLine();
    }
  }

  @Override
  @TruffleBoundary
  public long readData() {
    try {
      return standardInput().read();
    } catch (ReadException mistake) {
      throw new LispError(mistake);
    }
  }

  @Override
  @TruffleBoundary
  public boolean isComplete(String entry) {
    return Reader.isComplete(context.data, inertTokens(new Input("", entry + "\n")));
  }

  @Override
  public Proofreader proofreader() {
    return proofreader;
  }

  @Override
  public void readWithoutRunning(
      Source source, ObjLongConsumer<Span> forms, Consumer<ReadException> mistakes) {
    Reader reader = new Reader(context.data, context.sources, inertTokens(new Input(source)));
    String outerFile = runningFile;
    runningFile = source.getPath();
    try {
      for (boolean more = true; more; ) {
        try {
          long form = reader.read();
          more = form != Reader.END;
          if (more) {
            forms.accept(reader.span(), form);
          }
        } catch (ReadException mistake) {
          mistakes.accept(mistake);
        } catch (LispError ofMacro) {
          Span place = ofMacro.span() == null ? reader.span() : ofMacro.span();
          mistakes.accept(new ReadException(ofMacro.code(), ofMacro.problem(), place));
        }
      }
    } finally {
      runningFile = outerFile;
    }
  }

  /** A relative path is tried in the working directory, then beside the file that is running. */
  @TruffleBoundary
  public Source open(String path) {
    return FileAccess.access(
        env,
        "load",
        path,
        given -> {
          TruffleFile file = find(given, path);
          return Source.newBuilder(LANGUAGE, file)
              .content(decoded(file, Comments.LISP).program())
              .name(file.getPath())
              .cached(false)
              .build();
        });
  }

  /** The file of that name beside the one that is running, or else in the working directory. */
  public TruffleFile besideProgram(String name) {
    String program = runningFile != null ? runningFile : callingFile();
    return program == null
        ? env.getPublicTruffleFile(name)
        : env.getPublicTruffleFile(program).resolveSibling(name);
  }

  /** The text of a file, decoded as a program's is. */
  public String readFile(String path) {
    return FileAccess.access(env, "read", path, file -> decoded(file, Comments.NONE).text());
  }

  /**
   * Runs work from which no GO, THROW or handler can reach the running program, as for a callback
   * or a break level.
   */
  public <T> T isolated(Supplier<T> work) {
    return work.get();
  }

  /** Runs what has been typed at a break level. */
  public <T> T atBreakLevel(Supplier<T> work) {
    return isolated(work);
  }

  /** The ways to go on from the present error, or null in a dialect that has no restarts. */
  public @Nullable List<RestartOffer> restarts() {
    return null;
  }

  /** Takes one of the {@link #restarts}. Most never return. */
  public void invokeRestart(int index) {}

  /** Gives the program's own handlers their turn at an error. Returns if none takes it. */
  public void signal(LispError error, Fault fault) {}

  /** The start of the value's text, for which the program's own printers may run and collect. */
  public String brief(long value) {
    return context.printer.brief(value);
  }

  /** Whether a list or an object can be called. */
  public boolean isFunction(long word) {
    return Properties.of(context).kinds().kindOf(word) != null || HeadCase.isShared(context, word);
  }

  /** The symbols that the host may mean by a name, the likeliest first. */
  public List<Symbol> symbolsNamed(String name) {
    return Stream.ofNullable(context.symbols.find(name)).toList();
  }

  /** May collect. */
  public Symbol internForHost(String name) {
    return context.symbols.intern(name);
  }

  /** Whether the host may give {@code name} a global value. */
  public boolean takesHostValue(Symbol name) {
    return name.definition() == null;
  }

  /** Sets a global value for the host, or with UNBOUND removes it. May collect. */
  public void setHostValue(Symbol name, long value) {
    context.variables.setIn(Word.NIL, name, value);
  }

  /** Called when the context ends. */
  public void close() {}

  protected Tokens tokens(Input input) {
    return new Tokenizer(input);
  }

  /** Tokens that do not have the reader evaluate anything. */
  protected Tokens inertTokens(Input input) {
    return tokens(input);
  }

  /** Called when a form has been read from standard input, and is about to run. */
  protected void beforeListenerForm() {}

  /** The extension that LOAD adds to a name under which there is no file. */
  protected String extension() {
    return ".yal";
  }

  private Decoded decoded(TruffleFile file, Comments comments) throws IOException {
    Decoded decoded;
    try {
      decoded = Decoded.of(file.getPath(), file.readAllBytes(), encoding, comments);
    } catch (OutOfMemoryError e) {
      throw new IOException("it is too large for the Java VM's memory", e);
    }
    if (!decoded.doubt().isEmpty()) {
      console.report(decoded.doubt());
    }
    return decoded;
  }

  private TruffleFile find(TruffleFile given, String path) {
    for (String name : List.of(path, path + extension())) {
      TruffleFile file = env.getPublicTruffleFile(name);
      file = file.exists() ? file : besideProgram(name);
      if (file.exists()) {
        return file;
      }
    }
    return given;
  }

  /** The innermost file among the callers, such as a script in JavaScript. */
  private static @Nullable String callingFile() {
    return Truffle.getRuntime()
        .iterateFrames(
            call -> {
              SourceSection section =
                  ((RootCallTarget) call.getCallTarget()).getRootNode().getSourceSection();
              return section == null || section.getSource().isInternal()
                  ? null
                  : section.getSource().getPath();
            });
  }

  private long read(Reader reader) {
    try {
      if (context.callsFromJava.isIdle()) {
        context.heap.reviewReserve();
      }
      return reader.read();
    } catch (ReadException mistake) {
      LispError error = new LispError(mistake);
      error.advise(() -> proofreader.aboutBrackets(mistake.span()));
      signal(error, Fault.of(error.code(), error.problem()));
      throw error;
    }
  }

  /** Evaluates a top-level form under {@code alist}. */
  @TruffleBoundary
  public long evaluate(long form, long alist, Span span, @Nullable Node caller) {
    if (Stepper.of(context).follows(form, alist)) {
      return Stepper.of(context).evaluate(form, span, caller);
    }
    Code code = Eval.topLevel(context, form, alist, span);
    Outlines.of(context).addForm(form, code);
    return context.callsFromJava.run(code, caller);
  }

  /** Prints a value of the top level on a line of its own. */
  public void show(long value) {
    console.freshLine();
    context.printer.show(value, console);
    console.write("\n");
  }

  /** A new one each time, since a form that is run while another is being read may read too. */
  private Reader standardInput() {
    if (standardTokens == null) {
      standardTokens = tokens(console.input());
    }
    return new Reader(context.data, context.sources, standardTokens);
  }
}
