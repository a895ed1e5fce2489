package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import yal.eval.HeadCase;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.values.ErrorCode;
import yal.values.Fault;

/** An object of another language. As a head it is called, or instantiated if it is a class. */
public final class Foreign extends HeapObject implements HeadCase.Applicable {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  public final Object object;

  public Foreign(Object object) {
    this.object = object;
  }

  @Override
  public HeadCase caseFor(Site site, Operands operands) {
    return new Call(site, operands);
  }

  @Override
  public String toString() {
    return "FOREIGN";
  }

  public static boolean is(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof Foreign;
  }

  /** Whether the foreign object {@code word} is a function or a class. */
  @TruffleBoundary
  public static boolean isCallable(Heap heap, long word) {
    Object object = ((Foreign) heap.object(word)).object;
    return INTEROP.isExecutable(object) || INTEROP.isInstantiable(object);
  }

  /**
   * The word of something that Lisp has made for other languages, and that is worth so many cells.
   */
  @TruffleBoundary
  public static long wrap(Heap heap, Object object, int cells) {
    heap.makeRoomFor(cells);
    return heap.add(new Foreign(object), cells).word();
  }

  private static final class Call extends HeadCase {
    @Children private final LispNode[] arguments;

    Call(Site site, Operands operands) {
      super(site);
      arguments = operands.inSlots(site.above(1));
    }

    @Override
    protected boolean matches(long head) {
      return is(heap, head);
    }

    @Override
    protected long apply(VirtualFrame frame, long head) {
      store(frame, site.top(), head);
      evlis(frame, arguments, site.top() + 1);
      publishTop(frame, 1 + arguments.length);
      return call(this, site, framePointer(frame), top(frame), arguments.length);
    }
  }

  /** Calls the object in the slot {@code first} on the {@code count} values above it. */
  @TruffleBoundary
  public static long call(Node caller, Site site, long framePointer, int first, int count) {
    ValueStack stack = site.context().stack;
    Object function = site.context().exchange().export(stack.get(first));
    Object[] values = Callout.exported(site, first + 1, count);
    return Callout.run(
        caller,
        site,
        framePointer,
        Languages.isJavaScript(function),
        () -> {
          if (INTEROP.isExecutable(function)) {
            return INTEROP.execute(function, values);
          }
          if (INTEROP.isInstantiable(function)) {
            return INTEROP.instantiate(function, values);
          }
          throw Fault.of(ErrorCode.A9, "{} is not a function", stack.get(first));
        });
  }
}
