package yal.nodes.subr;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateNodeFactory;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.CallsFromJava;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.YalContext;
import yal.values.Lists;

/**
 * What a SUBR does with its values. A builtin extends one of the kinds below.
 *
 * <p>When it is entered the stack's top is up to date, so it may allocate, and may keep a word over
 * an allocation with {@link ValueStack#hold}. What it holds is released when it returns.
 */
@GenerateNodeFactory
@GenerateInline(value = false, inherit = true)
@ImportStatic(Word.class)
@SuppressWarnings(
    "NullAway.Init") // The DSL's factories take no arguments, so attach does that job.
public abstract class SubrBody extends Node {
  /** A builtin of one argument. */
  public abstract static class Unary extends SubrBody {
    protected abstract long execute(VirtualFrame frame, long value);
  }

  /** A builtin of two arguments. */
  public abstract static class Binary extends SubrBody {
    protected abstract long execute(VirtualFrame frame, long first, long second);
  }

  /**
   * A builtin of up to four arguments, which it gets in registers. A missing one is {@link
   * Word#UNBOUND}.
   */
  public abstract static class Few extends SubrBody {
    public static final int MOST = 4;

    protected abstract long execute(VirtualFrame frame, long a, long b, long c, long d);

    /** Overridden by a builtin that also takes more than four. */
    protected long applyToSlots(VirtualFrame frame, int first) {
      throw CompilerDirectives.shouldNotReachHere();
    }
  }

  /** A builtin whose {@link #count} arguments are in the slots from {@code first} on. */
  public abstract static class Variadic extends SubrBody {
    protected abstract long execute(VirtualFrame frame, int first);
  }

  /** A builtin such as + that mostly gets two arguments, but takes any number. */
  public abstract static class Extensible extends Binary {
    protected abstract long applyToSlots(VirtualFrame frame, int first);
  }

  /** An {@link Extensible} builtin for which {@code (f a b c)} is {@code (f (f a b) c)}. */
  public interface LeftFold {
    /** The X for which {@code (f a)} is {@code (f X a)}, such as 0 for +; or UNBOUND. */
    long unit();
  }

  /** A builtin that APPLY can call with any number of arguments, without building nodes. */
  public interface AnyCount {
    /** The arguments are in the slots from {@code first} on. The stack's top is up to date. */
    long apply(YalContext context, int first, int count);
  }

  /** A {@link Binary} builtin that compiled code can call with unboxed floats. */
  public interface OnDoubles {
    /**
     * The result, or for a comparison the difference. If it is not finite, the call is repeated
     * with words.
     */
    double apply(double a, double b);

    /** Computing in doubles rounds to the same single. Overriding only spares the conversions. */
    default float applyToSingles(float a, float b) {
      return (float) apply(a, b);
    }

    /** Whether a fixnum may be taken for the double of its value. */
    default boolean converts(long fixnum) {
      return (int) fixnum == fixnum;
    }
  }

  /** An {@link OnDoubles} builtin whose value is T or NIL. */
  public interface ComparesDoubles extends OnDoubles {
    boolean holdsOfDifference(double difference);

    @Override
    default double apply(double a, double b) {
      return a - b;
    }
  }

  /** Where the builtin stands, above any arguments that are in slots. */
  @CompilationFinal protected Site site;

  @CompilationFinal protected YalContext context;
  @CompilationFinal protected Heap heap;
  @CompilationFinal protected ValueStack stack;
  @CompilationFinal protected Lists lists;

  /** How many arguments this call has. */
  @CompilationFinal protected int count;

  /** The name in the call, for a builtin that has several. */
  @CompilationFinal protected String name;

  /** The values of the arguments that are constants and never move, and UNBOUND for the others. */
  @CompilationFinal(dimensions = 1)
  protected long[] constants;

  final void attach(Subr subr, Site where, LispNode... arguments) {
    name = subr.name();
    constants = new long[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      constants[i] = ConstantNode.fixedValueOf(arguments[i]);
    }
    site = where;
    context = where.context();
    heap = context.heap;
    stack = context.stack;
    lists = context.lists;
    count = arguments.length;
    prepare();
  }

  /** A builtin that looks at variables, or evaluates under the current a-list, must say so. */
  public boolean usesAlist() {
    return false;
  }

  /** Builds child nodes, once the fields above are set. */
  protected void prepare() {}

  /** The first free slot. */
  protected final int top(VirtualFrame frame) {
    return SitedNode.slot(frame, site.top());
  }

  protected final void publishTop(VirtualFrame frame) {
    stack.setTop(top(frame));
  }

  /** The innermost frame, which stands for the current a-list. */
  protected final int innermost(VirtualFrame frame) {
    return SitedNode.slot(frame, site.scope().offset());
  }

  /** The frame pointer of the innermost frame, as {@link CallsFromJava#leave} wants it. */
  protected final long framePointer(VirtualFrame frame) {
    return Activation.framePointer(frame) + site.scope().offset();
  }
}
