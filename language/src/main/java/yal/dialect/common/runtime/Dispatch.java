package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.Foreign;
import yal.dialect.common.data.DispatchingFunction;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.call.CallNode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Calls any function on any number of values, which are in the slots from the site's top on. This
 * is the slow path behind {@link FunctionCaller}.
 */
public final class Dispatch extends SitedNode {
  private final CommonRuntime runtime;
  @Child private CallNode call;

  /** The count is what is known in advance of the number of values. */
  public Dispatch(Site site, int count) {
    super(site);
    runtime = CommonRuntime.of(site);
    call = new CallNode(site, count);
  }

  public long callAny(VirtualFrame frame, long function, int count) {
    int first = top(frame);
    Template template = Template.of(heap, function);
    if (template != null
        && template.signature.required() == count
        && template.signature.slots() == count) {
      stack.set(first + count, function);
      return call.callFilled(frame, template.code());
    }
    Code code = arrange(framePointer(frame), function, first, count);
    return code == null ? context.result : call.callFilled(frame, code);
  }

  /** Makes a frame of the values. A function that needs no code is called here. */
  @TruffleBoundary
  private @Nullable Code arrange(long framePointer, long given, int first, int count) {
    stack.setTop(first + count);
    int held = stack.hold(Word.isSymbol(given) ? named(framePointer, given) : given);
    DispatchingFunction generic = DispatchingFunction.of(heap, stack.get(held));
    if (generic != null) {
      stack.set(held, runtime.outside(this, framePointer, () -> generic.choose(first, count)));
      stack.setTop(held + 1);
    }
    if (Foreign.is(heap, stack.get(held))) {
      IntStream.range(0, count).forEach(i -> stack.hold(stack.get(first + i)));
      context.result = Foreign.call(this, site, framePointer, held, count);
      return null;
    }
    if (Word.isObject(stack.get(held))
        && heap.object(stack.get(held)) instanceof BuiltinFunction builtin
        && builtin.takesDirectly(count)) {
      context.result =
          runtime.outside(this, framePointer, () -> builtin.applyDirectly(first, count));
      return null;
    }
    Template template = templateOf(stack.get(held), count);
    Signature signature = template.signature;
    if (!signature.accepts(count)) {
      throw Fault.argumentCount(template.name(), signature.required(), signature.most(), count);
    }
    int others = first + signature.fixed();
    KeywordList keys = signature.keys();
    if (keys != null) {
      keys.spread(others, first + count, held + 1);
      stack.setTop(held + 1 + keys.count());
    }
    // TRACE prints the keyword arguments as they were given.
    boolean needsList = signature.hasRest() || template.tracing() != Template.Trace.NOTHING;
    long more = needsList ? context.lists.ofSlots(others, first + count) : Word.NIL;
    long function = stack.get(held);
    // Without keyword arguments all their values are UNBOUND, and may be written over here.
    for (int i = 0; keys != null && i < keys.count(); i++) {
      stack.set(others + 1 + i, count > signature.fixed() ? stack.get(held + 1 + i) : Word.UNBOUND);
    }
    for (int i = count; i < signature.fixed(); i++) {
      stack.set(first + i, Word.UNBOUND);
    }
    stack.set(others, more);
    stack.set(first + signature.slots(), function);
    return template.code();
  }

  private long named(long framePointer, long symbol) {
    Symbol name = context.symbols.get(symbol);
    int held = stack.hold(symbol);
    long function =
        runtime.outside(this, framePointer, () -> runtime.functionOf(name, name.definition()));
    stack.release(held);
    return function;
  }

  private Template templateOf(long function, int count) {
    if (Word.isObject(function) && heap.object(function) instanceof BuiltinFunction builtin) {
      return builtin.callerFor(count);
    }
    Template template = Template.of(heap, function);
    if (template == null) {
      boolean isQuoted = Word.isCell(function) && heap.car(function) == runtime.symbol("LAMBDA");
      throw Fault.of(
              "{} is not a function"
                  + (isQuoted ? ", but a list: write #' in place of the quote" : ""),
              function)
          .expecting("(OR FUNCTION SYMBOL)");
    }
    return template;
  }
}
