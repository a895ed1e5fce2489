package yal.builtins.numbers;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Primitive;

/** A function of one number. It allocates only for a result that does not fit in a word. */
@Primitive
public abstract class NumberFunction extends SubrBody.Unary {
  protected final long floating(VirtualFrame frame, double value) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.FASTPATH_PROBABILITY, Word.fitsSmallFloat(value))) {
      return Word.smallFloat(value);
    }
    publishTop(frame);
    return context.numbers.floating(value);
  }
}
