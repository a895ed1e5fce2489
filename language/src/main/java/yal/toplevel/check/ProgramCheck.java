package yal.toplevel.check;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.registry.Arity;
import yal.syntax.Span;
import yal.syntax.advice.Slip;
import yal.toplevel.Advice;
import yal.toplevel.Loader;
import yal.toplevel.Meanings;
import yal.toplevel.TopLevel;
import yal.toplevel.check.Calls.CallSite;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * What the checks of the Lisp dialects share. All the sources are read first and their definitions
 * taken in, so that a function may be called above its definition. Then each form is examined.
 */
public abstract class ProgramCheck implements Check, RootSet {
  private static final Set<String> LOADERS = Set.of("LOAD", "REQUIRE");

  private static final Set<String> DEFINERS =
      Set.of(
          "DE", "DF", "DEFUN", "NDEFUN", "LDEFUN", "FDEFUN", "DEFMACRO", "DEFGENERIC", "DEFMETHOD");

  /** Given a quoted name, these may give it a function. */
  private static final Set<String> TAKE_A_NAME =
      Set.of(
          "SYMBOL-FUNCTION",
          "FDEFINITION",
          "FBOUNDP",
          "COMPILE",
          "PUTPROP",
          "PUT",
          "ATTRIB",
          "RPLACD",
          "SET",
          "CSET");

  /** A top-level form. */
  protected record Written(Ref form, Span place) {}

  protected final YalContext context;
  protected final Heap heap;
  protected final Calls calls = new Calls();

  private final Findings findings;
  private final List<Written> forms = new ArrayList<>();
  private final List<CallSite> functionsAsVariables = new ArrayList<>();
  private final Set<String> paths = new HashSet<>();
  private final Set<Span> followedLoads = new HashSet<>();

  protected ProgramCheck(YalContext context) {
    this.context = context;
    heap = context.heap;
    findings = new Findings(TopLevel.of(context).proofreader());
  }

  @Override
  public final void add(Source source) {
    if (source.getPath() != null
        && !paths.add(
            context
                .env
                .getPublicTruffleFile(source.getPath())
                .getAbsoluteFile()
                .normalize()
                .getPath())) {
      return;
    }
    TopLevel.of(context).readWithoutRunning(source, this::take, findings::add);
  }

  @Override
  public final List<String> findings() {
    for (Written written : forms) {
      guarded(written.place, () -> examine(written));
    }
    CallSite unknownLoad =
        calls.calls.stream()
            .filter(
                call ->
                    LOADERS.contains(call.name())
                        && isBuiltin(call.name())
                        && !followedLoads.contains(call.place()))
            .findFirst()
            .orElse(null);
    if (unknownLoad != null) {
      context.console.report(
          unknownLoad.place().place()
              + ": note: only a run would show what this loads, so undefined functions are not listed");
    }
    for (CallSite call : calls.calls) {
      guarded(call.place(), () -> resolve(call, unknownLoad == null && !findings.isCutShort()));
    }
    functionsAsVariables.forEach(this::resolveVariable);
    return findings.lines();
  }

  @Override
  public final void traceRoots(Tracer tracer) {
    forms.forEach(written -> written.form.trace(tracer));
  }

  /** Takes in what a top-level form defines. May collect. */
  protected abstract void define(Written written);

  /** Reports what is malformed in a top-level form, and notes its calls. May collect. */
  protected abstract void examine(Written written);

  /** How many arguments the name takes by its definition in the symbol table, if it has one. */
  protected abstract @Nullable Arity arityOf(Symbol name);

  /** The error of calling a name that has no function. */
  protected Fault undefined(Symbol name) {
    return Fault.of(ErrorCode.A9, "undefined function {}", name.word());
  }

  /**
   * Follows a top-level LOAD of a file that is named outright, and says whether the form is one.
   */
  protected final boolean followLoad(long form, Span place) {
    String head = headOf(form);
    if (!LOADERS.contains(head) || !isBuiltin(head) || !Word.isCell(heap.cdr(form))) {
      return false;
    }
    long argument = heap.car(heap.cdr(form));
    String path = LispString.text(heap, argument);
    if (path == null || heap.cdr(heap.cdr(form)) != Word.NIL) {
      return false;
    }
    followedLoads.add(place);
    guarded(place, () -> add(Loader.of(context).open(path)));
    return true;
  }

  protected final void report(Span place, Fault fault) {
    report(place, fault.code(), fault.describe(context.printer::brief), null, List.of());
  }

  protected final void report(Span place, LispError error) {
    report(place, error.code(), error.problem(), null, List.of());
  }

  /** Notes a free variable, which is a mistake if it is the function of a test in a COND. */
  protected final void noteVariable(String name, Span place, Collection<String> variables) {
    functionsAsVariables.add(new CallSite(name, Calls.NOT_CALLED, place, variables));
  }

  /**
   * Lets each symbol in the tree be a function, since code that is not examined may make it one.
   */
  protected final void allowAll(long tree) {
    long rest = tree;
    for (; Word.isCell(rest); rest = heap.cdr(rest)) {
      allowAll(heap.car(rest));
    }
    calls.allow(nameOf(rest));
  }

  /** The name of a symbol, and else the empty string. */
  protected final String nameOf(long word) {
    return Word.isSymbol(word) ? context.symbols.get(word).name() : "";
  }

  protected final String headOf(long form) {
    return Word.isCell(form) ? nameOf(heap.car(form)) : "";
  }

  /** The element with that index, or NIL if the list is shorter. */
  protected final long element(long list, int index) {
    long rest = list;
    for (int i = 0; i < index && Word.isCell(rest); i++) {
      rest = heap.cdr(rest);
    }
    return Word.isCell(rest) ? heap.car(rest) : Word.NIL;
  }

  /** Whether the name has a builtin that the program does not define anew. */
  protected final boolean isBuiltin(String name) {
    Symbol symbol = context.symbols.find(name);
    return symbol != null
        && symbol.builtin() != null
        && symbol.builtin().equals(symbol.definition())
        && !calls.isDefined(name);
  }

  private void take(Span place, long form) {
    Written written = new Written(heap.ref(form), place);
    forms.add(written);
    findings.begin(place.text());
    guarded(
        place,
        () -> {
          noteIndirectDefinitions(written.form.get());
          define(written);
        });
  }

  /** Also looks into quoted data, which the program may hand to EVAL. */
  private void noteIndirectDefinitions(long tree) {
    if (TAKE_A_NAME.contains(headOf(tree))) {
      calls.allow(quotedName(element(tree, 1)));
    } else if (DEFINERS.contains(headOf(tree))) {
      calls.allow(nameOf(element(tree, 1)));
    } else if (DEFINERS.contains(quotedName(element(tree, 1)))) {
      calls.allow(quotedName(element(tree, 2)));
    }
    for (long rest = tree; Word.isCell(rest); rest = heap.cdr(rest)) {
      if (Word.isCell(heap.car(rest))) {
        noteIndirectDefinitions(heap.car(rest));
      }
    }
  }

  private String quotedName(long form) {
    return headOf(form).equals("QUOTE") ? nameOf(element(form, 1)) : "";
  }

  private void resolve(CallSite call, boolean listsUndefined) {
    Symbol name = context.symbols.find(call.name());
    if (name == null) {
      return;
    }
    List<Arity> arities = new ArrayList<>(calls.definitions.getOrDefault(call.name(), Set.of()));
    Optional.ofNullable(arityOf(name)).ifPresent(arities::add);
    Fault fault = Calls.miscount(call.name(), call.count(), arities);
    if (arities.isEmpty() && listsUndefined && !calls.possible.contains(call.name())) {
      fault = undefined(name);
    }
    if (fault != null) {
      report(
          call.place(),
          fault.code(),
          fault.describe(context.printer::brief),
          name,
          call.variables());
    }
  }

  private void resolveVariable(CallSite use) {
    Meanings meanings = new Meanings(context, calls.definitions.keySet(), use.variables());
    if (meanings.isFunction(use.name()) && !meanings.isVariable(use.name())) {
      Slip slip = TopLevel.of(context).proofreader().slip(use.place(), ErrorCode.A8, meanings);
      if (slip != null && slip.isSure()) {
        findings.add(
            use.place(), ErrorCode.A8, "unbound variable " + use.name(), List.of(slip.advice()));
      }
    }
  }

  private void report(
      Span place,
      ErrorCode code,
      String problem,
      @Nullable Symbol name,
      Collection<String> variables) {
    Meanings meanings = new Meanings(context, calls.definitions.keySet(), variables);
    findings.add(place, code, problem, Advice.lines(context, place, code, name, meanings));
  }

  private void guarded(Span place, Runnable work) {
    int top = context.stack.top();
    try {
      work.run();
    } catch (Fault fault) {
      report(place, fault);
    } catch (LispError error) {
      report(error.span() == null ? place : error.span(), error);
    } catch (StackOverflowError e) {
      report(
          place,
          Fault.of(ErrorCode.G2, "forms are nested too deeply for the stack of this thread"));
    } finally {
      context.stack.setTop(top);
    }
  }
}
