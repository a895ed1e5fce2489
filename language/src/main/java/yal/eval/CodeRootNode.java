package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.runtime.Machine;
import yal.runtime.Position;

/**
 * Where Truffle enters some {@link Code}. The position comes in, and the value goes out, by field.
 */
final class CodeRootNode extends RootNode {
  final Code code;
  private final Machine machine;
  private final BranchProfile exits = BranchProfile.create();
  @Child private LispNode body;

  CodeRootNode(Code code, LispNode body) {
    super(code.kernel.language, code.kernel.frameDescriptor);
    this.code = code;
    this.body = body;
    machine = code.kernel.machine;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    long position = machine.calleePosition;
    try {
      long value = body.execute(frame);
      if (!code.neverBranches.isValid() && value == Word.UNWIND && Position.startsChain(position)) {
        value = Trampoline.resume(machine, this);
      }
      machine.result = value;
      return true;
    } catch (NonLocalExit exit) {
      exits.enter();
      return exit;
    }
  }

  /**
   * The value of a call, given what its target has returned. A jump out of the call is returned and
   * thrown again here: compiled code catches its own exception at no cost, and a callee's slowly.
   */
  static long resultOf(Machine machine, Object returned) {
    if (returned instanceof NonLocalExit exit) {
      throw exit;
    }
    return machine.result;
  }

  @Override
  public boolean isInternal() {
    return code.isInternal();
  }

  @Override
  public String getName() {
    return code.name;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return code.span == null ? null : code.span.section();
  }

  @Override
  public String toString() {
    return code.name;
  }
}
