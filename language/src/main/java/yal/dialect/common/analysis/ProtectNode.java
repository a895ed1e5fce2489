package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.Jump;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.nodes.LispNode;

/**
 * UNWIND-PROTECT. The form's value, or that of its jump, waits in the slot at the top while the
 * cleanup runs.
 */
final class ProtectNode extends LexicalNode {
  @Child private LispNode form;
  @Child private LispNode cleanup;

  static NodeBuilder builder(NodeBuilder form, NodeBuilder cleanup) {
    return destination ->
        new ProtectNode(
            destination, form.build(destination.values(0)), cleanup.build(destination.above(1)));
  }

  private ProtectNode(Destination destination, LispNode form, LispNode cleanup) {
    super(destination);
    this.form = form;
    this.cleanup = cleanup;
  }

  @Override
  public long execute(VirtualFrame frame) {
    long result;
    try {
      result = form.execute(frame);
    } catch (Jump jump) {
      jump.value = cleanUpAfter(frame, jump.value);
      throw jump;
    } catch (AbstractTruffleException | HeapFullException | StackOverflowError stop) {
      CompilerDirectives.transferToInterpreter();
      cleanUpAfter(frame, Word.NIL);
      throw stop;
    }
    return asWanted(cleanUpAfter(frame, result));
  }

  private long cleanUpAfter(VirtualFrame frame, long result) {
    publishTop(frame, 0);
    store(frame, site.top(), result == Word.MULTIPLE ? ValueForms.listOf(context, result) : result);
    cleanup.execute(frame);
    long kept = load(frame, site.top());
    publishTop(frame, 0);
    return result == Word.MULTIPLE ? ValueForms.valuesOf(context, kept) : kept;
  }
}
