package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.Foreign;
import yal.dialect.common.data.DispatchingFunction;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StructType;
import yal.dialect.common.packages.Packages;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.nodes.subr.Subr;
import yal.toplevel.BreakLevel;
import yal.values.Definition;
import yal.values.IntList;
import yal.values.Symbol;

/**
 * The common dialect's part of a context: its structure types, open files and running CATCHes.
 * Builtins call Lisp functions through it.
 */
public final class CommonRuntime implements RootSet {
  /** Reads and analyzes the DEFUN or DEFMACRO of a builtin that is written in Lisp. May collect. */
  public interface LibraryAnalyzer {
    Template analyze(String text, boolean isMacro);
  }

  public final YalContext context;
  public final Heap heap;
  public final ValueStack stack;
  public final Map<Symbol, StructType> structTypes = new HashMap<>();
  public final Set<Port> openPorts = new LinkedHashSet<>();

  public final StandardVariables standard;
  public final Packages packages;
  public long gentempCounter;

  final LibraryAnalyzer libraryAnalyzer;

  /** The slots that hold the tags of the running CATCHes, and of the blocks that closures leave. */
  final IntList exits = new IntList();

  /** The exits before this one are beyond a break level or another language. */
  int firstExit;

  /** The builtin that is running, as the place of the calls that it makes. */
  @Nullable public Node caller;

  /** The frame pointer of its call. */
  private long callerFramePointer;

  public int nesting;
  int traceDepth;
  boolean isPrintingTrace;

  private final IdentityHashMap<Subr, BuiltinFunction> builtinFunctions = new IdentityHashMap<>();

  public CommonRuntime(YalContext context, LibraryAnalyzer libraryAnalyzer) {
    this.context = context;
    this.libraryAnalyzer = libraryAnalyzer;
    heap = context.heap;
    stack = context.stack;
    standard = new StandardVariables(context.symbols);
    packages = Packages.of(context.data);
    heap.addRootSet(this);
    context.callsFromJava.setLexicalCalls(
        (site, count) -> {
          Destination destination = Destination.start(site).value();
          LispNode[] values = new LispNode[count + 1];
          Arrays.setAll(values, i -> new SlotNode(site, i - values.length));
          return new ComputedCallNode(destination, values);
        });
  }

  public static CommonRuntime of(YalContext context) {
    return context.part(CommonRuntime.class);
  }

  public static CommonRuntime of(Site site) {
    return of(site.context());
  }

  /** A symbol that the system itself names. */
  public long symbol(String name) {
    return context.symbols.permanent(name).word();
  }

  public Ref variable(String name) {
    return context.symbols.permanent(name).globalValue();
  }

  /** The function's first value. */
  public long call(long function, long... arguments) {
    int first = stack.hold(function);
    for (long argument : arguments) {
      stack.hold(argument);
    }
    return context.callsFromJava.apply(first, caller);
  }

  /** Calls the builtin of that name, even if the program has redefined the name. */
  public long callBuiltin(String name, long... arguments) {
    int first = stack.hold(Word.NIL);
    for (long argument : arguments) {
      stack.hold(argument);
    }
    Symbol symbol = context.symbols.permanent(name);
    stack.set(first, functionOf(symbol, symbol.builtin()));
    return context.callsFromJava.apply(first, caller);
  }

  /** The function that {@code name} has by that definition. May run Lisp, to load it. */
  public long functionOf(Symbol name, @Nullable Definition definition) {
    if (definition instanceof Subr subr) {
      return builtinFunctions
          .computeIfAbsent(subr, _ -> heap.add(new BuiltinFunction(this, subr), 0))
          .word();
    }
    if (definition instanceof GlobalFunction defined && !defined.isMacro) {
      return defined.function(this);
    }
    Symbol extension = definition == null ? extensionNamedLike(name) : null;
    if (extension != null && extension.builtin() != null) {
      return functionOf(extension, extension.builtin());
    }
    throw Undefined.function(name, definition);
  }

  /**
   * A name without a meaning, such as GAME::EXIT, stands for the builtin that it is spelled like.
   */
  @Nullable Symbol extensionNamedLike(Symbol name) {
    return name.home() == null ? null : packages.extensions.findExternal(Keywords.bareName(name));
  }

  /** Whether FUNCTIONP holds. */
  public boolean isFunction(long word) {
    long object = Word.isRecord(word) ? Word.recordType(heap.header(word)) : word;
    return Word.isObject(object)
        && (heap.object(object) instanceof Template
            || heap.object(object) instanceof BuiltinFunction
            || heap.object(object) instanceof DispatchingFunction
            || Foreign.is(heap, object));
  }

  /** Runs work that sees neither the handlers nor the exits of the running program. */
  public <T> T isolated(Supplier<T> work) {
    int outerExit = firstExit;
    firstExit = exits.size();
    try {
      return without("%*RESTARTS*", () -> withoutHandlers(work));
    } finally {
      firstExit = outerExit;
    }
  }

  public <T> T withoutHandlers(Supplier<T> work) {
    return without("%*HANDLERS*", work);
  }

  /** Whether a handler or someone at a terminal could respond to an error. */
  public boolean isAttended() {
    return context.console.isTerminal() || isAwaited();
  }

  /** Whether anything of the program's would hear of a condition. */
  public boolean isAwaited() {
    return Stream.of("%*HANDLERS*", "*DEBUGGER-HOOK*", "*BREAK-ON-SIGNALS*")
        .map(name -> variable(name).get())
        .anyMatch(value -> value != Word.NIL && value != Word.UNBOUND);
  }

  private <T> T without(String list, Supplier<T> work) {
    Ref variable = variable(list);
    int outer = stack.hold(variable.get());
    variable.set(Word.NIL);
    try {
      return work.get();
    } finally {
      variable.set(stack.release(outer));
    }
  }

  @Override
  public void traceRoots(Tracer tracer) {
    builtinFunctions.values().forEach(function -> tracer.trace(function.word()));
    structTypes.values().forEach(type -> tracer.trace(type.word()));
    openPorts.forEach(port -> tracer.trace(port.word()));
  }

  /** BREAK, for the builtin that is running. */
  public void enterBreakLevel(String message) {
    BreakLevel.of(context)
        .enter(
            new BacktraceFrame(Objects.requireNonNull(LispNode.around(caller)), callerFramePointer),
            message);
  }

  Subr subr(String name) {
    return (Subr) Objects.requireNonNull(context.symbols.permanent(name).builtin());
  }

  /**
   * Runs Java code that may call Lisp, for a node whose innermost frame is {@code framePointer}.
   */
  @TruffleBoundary
  public long outside(Node node, long framePointer, LongSupplier work) {

    Node outerCaller = caller;
    long outerFramePointer = callerFramePointer;
    long outer = context.callsFromJava.leave(framePointer);
    caller = node;
    callerFramePointer = framePointer;
    try {
      return work.getAsLong();
    } finally {
      caller = outerCaller;
      callerFramePointer = outerFramePointer;
      context.callsFromJava.comeBack(outer);
    }
  }
}
