package yal.properties;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.heap.Tracer;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Expr;
import yal.nodes.call.Fexpr;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.syntax.Console;
import yal.values.Definition;

/**
 * A function under TRACE: its calls print their arguments and value as LISP 1.5's did.
 *
 * @param keepsBranching whether a branching call stays one, and so prints no value
 */
record Traced(String name, Definition function, boolean keepsBranching) implements Fsubr {
  @Override
  public LispNode specialize(Form form) {
    Site site = form.site();
    Operands operands = form.operands();
    if (function instanceof Expr || function instanceof Subr) {
      int count = operands.count();
      LispNode call =
          form.apply(
              function,
              keepsBranching && site.isTail() ? site.passing(count) : site.above(count),
              Operands.values(site.top(), count));
      return new TraceNode(
          site, name, operands.inSlots(site), call, !(keepsBranching && site.isTail()));
    }
    LispNode[] forms = {operands.list(site.value())};
    return new TraceNode(site, name, forms, form.apply(function, site.above(1), operands), true);
  }

  @Override
  public boolean takesValues() {
    return function instanceof Fsubr fsubr ? fsubr.takesValues() : !(function instanceof Fexpr);
  }

  @Override
  public void trace(Tracer tracer) {
    function.trace(tracer);
  }

  private static final class TraceNode extends LispNode {
    private final String name;
    private final boolean showsValue;
    @Children private final LispNode[] shown;
    @Child private LispNode call;

    TraceNode(Site site, String name, LispNode[] shown, LispNode call, boolean showsValue) {
      super(site);
      this.showsValue = showsValue;
      this.name = name;
      this.shown = shown;
      this.call = call;
    }

    @Override
    public long execute(VirtualFrame frame) {
      int first = top(frame);
      evlis(frame, shown, site.top());
      print("ARGUMENTS OF ", first, shown.length);
      long value = call.execute(frame);
      if (showsValue) {
        stack.set(first, value);
        print("VALUE OF ", first, 1);
      }
      return value;
    }

    @TruffleBoundary
    private void print(String heading, int first, int count) {
      Console console = site.context().console;
      console.freshLine();
      console.write(heading + name + "\n");
      for (int i = 0; i < count; i++) {
        site.context().printer.print(stack.get(first + i), true, console::write);
        console.write("\n");
      }
    }
  }
}
