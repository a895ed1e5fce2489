package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.values.ErrorCode;
import yal.values.Fault;

/** A form that could not be analyzed. It fails when it runs, as it would in an interpreter. */
final class MalformedNode extends LexicalNode {
  private final Syntax form;
  private final Environment environment;
  private final ErrorCode code;
  private final String problem;

  MalformedNode(Destination destination, Syntax form, Environment environment, LispError error) {
    super(destination);
    this.form = form;
    this.environment = environment;
    // A1 would say that the handlers have had their turn.
    code = error.code() == ErrorCode.A1 ? ErrorCode.NONE : error.code();
    problem = error.problem();
  }

  @Override
  public long execute(VirtualFrame frame) {
    CompilerDirectives.transferToInterpreter();
    if (runtime.isAwaited()) {
      publishTop(frame, 0);
      runtime.outside(this, framePointer(frame), this::expandForHandlers);
    }
    Fault fault = Fault.of(code, problem);
    throw raise(frame, code == ErrorCode.NONE ? fault.signals("PROGRAM-ERROR") : fault);
  }

  /** The handlers were hidden when a macro first failed. Now they get its own condition. */
  private long expandForHandlers() {
    return CompilationUnit.analyze(
        runtime,
        false,
        unit -> {
          try {
            Macros.expandCall(unit.syntax(form.word(), null), environment);
            return Word.NIL;
          } catch (Fault ofJavaMacro) {
            return Word.NIL;
          }
        });
  }
}
