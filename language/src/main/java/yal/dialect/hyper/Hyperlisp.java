package yal.dialect.hyper;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.syntax.Console;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.advice.Proofreader;
import yal.tools.step.Stepper;
import yal.toplevel.Advice;
import yal.toplevel.FileAccess;
import yal.toplevel.check.Check;
import yal.values.ErrorCode;
import yal.values.Fault;

/** Hyperlisp's part of a context: its sexps, its definitions, and its top level. */
public final class Hyperlisp implements RootSet {
  private static final int OWN_CELLS = 200;

  /** What {@code #} has said about an atom. */
  record Defined(long function, Span span) {}

  public final YalContext context;
  public final Console console;
  public final Sexps sexps;
  public final HyperLiterals literals;
  public final SexpPrinter printer;
  final long eq;
  final long cond;
  final long lambda;
  final long label;
  final Functions functions;
  final Proofreader proofreader = new Proofreader(Lexer::bracketTokens);
  final Map<Long, Defined> definitions = new HashMap<>();

  private final Env env;
  private final boolean isLiteral;
  private final Set<String> warnedOf = new HashSet<>();
  private final List<Long> ownLiterals = new ArrayList<>();
  private @Nullable Parser standardInput;
  private @Nullable Check check;

  /** With {@code isLiteral}, programs are run by {@link Section9} and not compiled. */
  public Hyperlisp(YalContext context, Env env, Console console, boolean isLiteral) {
    this.context = context;
    this.env = env;
    this.console = console;
    this.isLiteral = isLiteral;
    sexps = new Sexps(context.heap);
    literals = new HyperLiterals(sexps, context.stack);
    printer = new SexpPrinter(sexps, literals, context.interrupts);
    functions = new Functions(this);
    context.heap.addRootSet(this);
    context.callsFromJava.setLexicalCalls(
        (site, _) ->
            new Compiler(this).applyLater(new Term.Slot(-2, ""), new Term.Slot(-1, ""), site));
    context.heap.raiseLimit(OWN_CELLS);
    eq = own("eq");
    cond = own("cond");
    lambda = own("lambda");
    label = own("label");
    context.heap.raiseLimit(context.heap.statistics().cellsAllocated() - OWN_CELLS);
  }

  /** Runs the items of a source and returns the last value. An interactive one prints each. */
  public long run(Source source, @Nullable Node caller) {
    Parser parser = new Parser(new Input(source), false);
    int last = context.stack.hold(Sexps.ZERO);
    for (HyperItem item = read(parser); item != null; item = read(parser)) {
      context.stack.set(last, Sexps.ZERO);
      context.stack.set(last, obey(item, source.isInteractive(), caller));
    }
    return context.stack.release(last);
  }

  /** Runs the next item of standard input and prints its value. False if there was none. */
  public boolean readEvalPrint(String prompt, Node caller) {
    if (standardInput == null) {
      standardInput = new Parser(console.input(), console.isTerminal());
    }
    console.setPrompt(prompt);
    HyperItem item = read(standardInput);
    if (item != null) {
      obey(item, true, caller);
    }
    return item != null;
  }

  /** A sexp as a tree of stones in SVG, or null for a mere name or number. */
  public @Nullable String picture(long sexp) {
    return printer.wordOf(sexp) == null ? new StoneDiagram(this, sexp).svg() : null;
  }

  /** The check of this context's program. */
  public Check check() {
    if (check == null) {
      check = new HyperCheck(this);
    }
    return check;
  }

  /** Whether an entry at the prompt ends between items. */
  public boolean isComplete(String entry) {
    Parser parser = new Parser(new Input("", entry + "\n"), true);
    try {
      while (parser.next() != null) {
        // Only the last item can be unfinished.
      }
      return true;
    } catch (ReadException mistake) {
      return mistake.code() != ErrorCode.R4;
    } catch (StackOverflowError e) {
      return true;
    }
  }

  /** The value of a sexp that something keeps alive. */
  public long evaluate(long form, @Nullable Span span, @Nullable Node caller) {
    if (isLiteral) {
      return new Section9(this).eval(form);
    }
    return context.callsFromJava.evaluateLexical(
        site -> {
          site.code().hold(form);
          return new Compiler(this).eval(new Term.Constant(form), site, 0);
        },
        span,
        true,
        caller);
  }

  /** Applies the function in the slot {@code first} to the list above it. */
  public long apply(int first, @Nullable Node caller) {
    return isLiteral
        ? new Section9(this)
            .eval(sexps.pair(true, context.stack.get(first), context.stack.get(first + 1)))
        : context.callsFromJava.apply(first, caller);
  }

  /** Whether applying the sexp is no accident: it is a primitive, a defined atom or a lambda. */
  public boolean isFunction(long sexp) {
    return Sexps.isAtom(sexp)
        ? sexp == eq || sexp == cond || definitions.containsKey(sexp)
        : sexps.car(sexp) == lambda || sexps.car(sexp) == label;
  }

  /** The literals that are primitives or have been defined. */
  public List<String> names() {
    return Stream.concat(Stream.of(eq, cond), definitions.keySet().stream())
        .map(literals::nameOf)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  /** The way in from outside: only Lisp errors come out. */
  public <T> T enter(@Nullable Span span, Supplier<T> work) {
    return context.lock.holding(() -> enterAlone(span, work));
  }

  /** Throws the first syntax error of a source, and runs nothing. */
  public void requireReadable(Source source) {
    Parser parser = new Parser(new Input(source), false);
    boolean more = true;
    while (more) {
      more = enter(null, () -> parser.next() != null);
    }
  }

  private <T> T enterAlone(@Nullable Span span, Supplier<T> work) {
    int top = context.stack.top();
    try {
      return work.get();
    } catch (ReadException mistake) {
      LispError error = new LispError(mistake);
      error.advise(() -> proofreader.aboutBrackets(mistake.span()));
      throw error;
    } catch (StackOverflowError e) {
      throw new LispError(
          ErrorCode.G2, "sexps or calls are nested too deeply for the stack of this thread", span);
    } catch (Fault | HeapFullException problem) {
      LispError error = context.errors.errorAt(null, problem);
      throw new LispError(error.code(), error.problem(), span);
    } finally {
      context.stack.setTop(top);
    }
  }

  @Override
  public void traceRoots(Tracer tracer) {
    ownLiterals.forEach(tracer::trace);
    definitions.forEach(
        (atom, defined) -> {
          tracer.trace(atom);
          tracer.trace(defined.function);
        });
  }

  /**
   * Called when an atom without a definition is applied. Section 9 gives that a value all the same.
   */
  @TruffleBoundary
  void noteUndefined(long atom) {
    String name = literals.nameOf(atom);
    if (name != null && warnedOf.add(name)) {
      console.report(
          ("warning: "
                  + name
                  + " is not defined, so its own value is applied in its place. "
                  + Advice.didYouMean(name, names()))
              .strip());
    }
  }

  private long own(String name) {
    ownLiterals.add(literals.of(name));
    return ownLiterals.getLast();
  }

  private @Nullable HyperItem read(Parser parser) {
    context.heap.reviewReserve();
    return enter(null, parser::next);
  }

  private long obey(HyperItem item, boolean shows, @Nullable Node caller) {
    Stepper stepper = Stepper.of(context);
    return enter(
        item.span(),
        () -> {
          long value =
              switch (item) {
                case HyperItem.Form form when stepper.isFollowing() ->
                    step(form.tree(), item, caller);
                case HyperItem.Form form -> evaluate(held(form.tree()), item.span(), caller);
                case HyperItem.Stepping form ->
                    stepper.printing(() -> step(form.tree(), item, caller));
                case HyperItem.Definition definition ->
                    define(held(definition.name()), held(definition.function()), item.span());
                case HyperItem.Drawing drawing ->
                    draw(evaluate(held(drawing.tree()), item.span(), caller), drawing.path());
                case HyperItem.Help _ -> {
                  console.write(Parser.SUMMARY + "Functions: " + String.join(" ", names()) + "\n");
                  yield Sexps.ZERO;
                }
              };
          if (shows && !(item instanceof HyperItem.Drawing || item instanceof HyperItem.Help)) {
            printer.show(value, console);
          }
          return value;
        });
  }

  private long step(Tree form, HyperItem item, @Nullable Node caller) {
    return new HyperReducer(this, item.span(), caller).run(held(form));
  }

  private long held(Tree tree) {
    return context.stack.get(context.stack.hold(tree.build(this)));
  }

  private long define(long atom, long function, Span span) {
    if (!Sexps.isAtom(atom)) {
      throw Fault.of("only an atom can have a definition, and " + printer.brief(atom) + " is none");
    }
    if (atom == Sexps.ONE || atom == eq || atom == cond) {
      console.report(
          "warning: " + printer.brief(atom) + " is a primitive, so its definition is never used");
    }
    definitions.put(atom, new Defined(function, span));
    functions.forget();
    return atom;
  }

  private long draw(long sexp, String path) {
    StoneDiagram diagram = new StoneDiagram(this, sexp);
    if (path.isEmpty()) {
      console.write(diagram.text());
    } else {
      FileAccess.write(env, path, diagram.svg());
    }
    return sexp;
  }
}
