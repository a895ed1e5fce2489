package yal.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import yal.alist.Alist;
import yal.alist.ChainCollapser;
import yal.alist.DeadArguments;
import yal.alist.FramePointer;
import yal.alist.Frames;
import yal.alist.Gauges;
import yal.alist.Variables;
import yal.heap.Heap;
import yal.heap.Identities;
import yal.heap.ValueStack;
import yal.heap.gc.Sizing;
import yal.nodes.interrupts.ContextLock;
import yal.nodes.interrupts.PollRootNode;
import yal.syntax.Console;
import yal.syntax.Notation;
import yal.syntax.Printer;
import yal.syntax.SourceMap;
import yal.values.Arithmetic;
import yal.values.Conventions;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.InterruptPoller;
import yal.values.LispData;
import yal.values.Lists;
import yal.values.MultipleValues;
import yal.values.Numbers;
import yal.values.SymbolTable;

/**
 * The state of one Lisp. Its fields are final, so compiled code sees them as constants.
 *
 * <p>The packages that build on this one keep their state here too, as {@linkplain #part parts}.
 * Each such class has a method to find it, as in {@code Loader.of(context)}.
 */
public final class YalContext {
  private static final AtomicBoolean ANY_WAS_MADE = new AtomicBoolean();

  private static final long NANOS_PER_MILLI = 1_000_000;

  public final TruffleLanguage<?> language;
  public final Env env;
  public final Settings settings;
  public final Conventions conventions;

  // Values.
  public final LispData data;
  public final Heap heap;
  public final ValueStack stack;
  public final SymbolTable symbols;
  public final Numbers numbers;
  public final Arithmetic arithmetic;
  public final Lists lists;
  public final MultipleValues values;
  public final Identities identities;

  // Variables.
  public final Frames frames;
  public final Alist alist;
  public final Variables variables;
  public final ChainCollapser chains;
  public final DeadArguments deadArguments;
  public final Gauges gauges;

  // Text.
  public final SourceMap sources;
  public final Printer printer;
  public final Console console;

  // Calls.
  public final CallsFromJava callsFromJava;
  public final ContextLock lock;
  public final ErrorSignaller errors;
  public final InterruptPoller interrupts;
  final FrameDescriptor frameDescriptor = Activation.newDescriptor();

  /** Fails when a tool counts or follows calls. A self tail call is then a call, and no loop. */
  public final Assumption callsAreUnwatched = Assumption.create("calls unwatched");

  /**
   * Tells a callee its {@link FramePointer}. With {@link #result}, this spares a call all boxing.
   */
  public long calleeFramePointer;

  /** The value of the function that has just returned. */
  public long result;

  /** How many symbols GENSYM has made. */
  public long gensyms;

  private final long quote;
  private final long tooDeep;
  private final long startNanos = System.nanoTime();
  private volatile boolean toolsAreOn;

  private record Part(Class<?> key, Object value) {}

  @CompilationFinal(dimensions = 1)
  private Part[] parts = {};

  public YalContext(
      TruffleLanguage<?> language,
      Env env,
      Settings settings,
      Conventions conventions,
      Function<LispData, Notation> notation,
      Console console) {
    this.language = language;
    this.env = env;
    this.settings = settings;
    this.conventions = conventions;
    this.console = console;
    // Most processes have one context, and others may have thousands.
    boolean frugal = ANY_WAS_MADE.getAndSet(true);
    Sizing sizing =
        new Sizing(settings.heapCells(), settings.gcStress(), settings.startsSmall(), frugal);
    heap =
        new Heap(
            (space, roots) -> settings.gc().create(space, roots, sizing),
            settings.heapCells(),
            settings.gcStress());
    data = new LispData(heap, conventions);
    stack = data.stack;
    if (!frugal) {
      stack.makeAmple();
    }
    symbols = data.symbols;
    numbers = data.numbers;
    arithmetic = data.arithmetic;
    lists = data.lists;
    interrupts = data.interrupts;
    frames = new Frames(heap);
    alist = new Alist(heap, frames);
    variables = new Variables(heap, alist, conventions.hasGlobals());
    chains = heap.addRootSet(new ChainCollapser(heap, frames));
    deadArguments = heap.addRootSet(new DeadArguments(heap, frames));
    gauges = new Gauges(heap, frames);
    values = heap.addRootSet(new MultipleValues());
    identities = heap.addRootSet(new Identities());
    sources = new SourceMap(heap);
    printer = new Printer(data, notation.apply(data));
    quote = symbols.permanent("QUOTE").word();
    tooDeep = FramePointer.firstBeyond(settings.maxDepth());
    callsFromJava = new CallsFromJava(this);
    lock = new ContextLock(env);
    errors = new ErrorSignaller(this);
    RootNode poll = new PollRootNode(language);
    interrupts.setPoll(() -> poll.getCallTarget().call());
  }

  /** Keeps {@code part} for as long as the context lives, and returns it. */
  public <T> T addPart(Class<T> key, T part) {
    Part[] extended = Arrays.copyOf(parts, parts.length + 1);
    extended[parts.length] = new Part(key, part);
    parts = extended;
    return part;
  }

  /** The part that was added under that key. */
  @ExplodeLoop
  public <T> T part(Class<T> key) {
    for (Part part : parts) {
      if (part.key == key) {
        return key.cast(part.value);
      }
    }
    throw CompilerDirectives.shouldNotReachHere("a part of the context is missing");
  }

  /** The same for a part that is made when it is first needed. */
  @TruffleBoundary
  public <T> T part(Class<T> key, Function<YalContext, T> maker) {
    for (Part part : parts) {
      if (part.key == key) {
        return key.cast(part.value);
      }
    }
    return addPart(key, maker.apply(this));
  }

  public Exchange exchange() {
    return part(Exchange.class);
  }

  /** Whether a debugger or a profiler is looking at the nodes. */
  public boolean toolsAreOn() {
    return toolsAreOn;
  }

  public void setToolsOn(boolean on) {
    toolsAreOn = on;
    deadArguments.setKept(on);
  }

  public long elapsedMillis() {
    return (System.nanoTime() - startNanos) / NANOS_PER_MILLI;
  }

  /** {@code (QUOTE value)}. May collect. */
  public long quote(long value) {
    return lists.of(quote, value);
  }

  /** The frame pointer for an ordinary call; error G2 if calls are nested too deeply. */
  public long deeper(long framePointer, int slots) {
    long callee = FramePointer.afterCall(framePointer, slots);
    if (callee >= tooDeep) {
      CompilerDirectives.transferToInterpreter();
      throw Fault.of(
          ErrorCode.G2, "calls are nested too deeply: the limit is " + settings.maxDepth());
    }
    return callee;
  }
}
