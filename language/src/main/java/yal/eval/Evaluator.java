package yal.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.heap.DerivedObjects;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.YalContext;
import yal.nodes.call.CallNode;
import yal.syntax.Span;

/** Evaluates a form that is only known at run time, under the current a-list. */
public final class Evaluator extends SitedNode {
  /** The code of each list that has been evaluated, for as long as that list lives. */
  private record Codes(DerivedObjects<Code> byForm) {
    Codes(YalContext context) {
      this(context.heap.addRootSet(new DerivedObjects<>()));
    }
  }

  private final DerivedObjects<Code> codes;
  private final ConditionProfile isList = ConditionProfile.create();
  @Child private CallNode call;

  public Evaluator(Site site) {
    super(site);
    call = new CallNode(site, 0);
    codes = context.part(Codes.class, Codes::new).byForm;
  }

  public long evaluate(VirtualFrame frame, long form) {
    if (isList.profile(Word.isCell(form))) {
      publishTop(frame, 0);
      return call.callIndirectly(frame, codeOf(form));
    }
    if (!Word.isSymbol(form) || form == Word.NIL || form == Word.T) {
      return form;
    }
    long value = context.variables.get(context.symbols.get(form), innermost(frame));
    if (value == Word.UNBOUND) {
      throw VariableNode.unbound(form);
    }
    return value;
  }

  /** May collect. */
  @TruffleBoundary
  private Code codeOf(long form) {
    Code code = codes.get(form);
    if (code == null || !code.isCurrent()) {
      int held = stack.hold(form);
      heap.makeRoomFor(1);
      long list = stack.release(held);
      Span span = context.sources.ofList(list);
      code = Code.create(context, Code.EVAL, span);
      code.finish(Eval.form(list, code.begin().tail(), span));
      codes.put(list, code);
    }
    return code;
  }
}
