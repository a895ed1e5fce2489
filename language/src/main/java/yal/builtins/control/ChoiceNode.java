package yal.builtins.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** COND, IF, AND and OR: the first clause that decides gives the value. */
public final class ChoiceNode extends LispNode {
  /** A test and what follows when it decides. Without a body, the test's value is the clause's. */
  public static final class Clause extends Node {
    @Child LispNode test;
    @Child @Nullable LispNode body;
    final boolean decidesWhenTrue;
    final CountingConditionProfile decides = CountingConditionProfile.create();

    public Clause(LispNode test, @Nullable LispNode body) {
      this(test, body, true);
    }

    public Clause(LispNode test, @Nullable LispNode body, boolean decidesWhenTrue) {
      this.test = test;
      this.body = body;
      this.decidesWhenTrue = decidesWhenTrue;
    }
  }

  @Children private final Clause[] clauses;
  @Child private LispNode otherwise;

  public static LispNode create(Site site, Clause[] clauses, LispNode otherwise) {
    return clauses.length == 1
        ? new IfNode(site, clauses[0], otherwise)
        : new ChoiceNode(site, clauses, otherwise);
  }

  private ChoiceNode(Site site, Clause[] clauses, LispNode otherwise) {
    super(site);
    this.clauses = clauses;
    this.otherwise = otherwise;
  }

  @Override
  @ExplodeLoop
  public long execute(VirtualFrame frame) {
    for (Clause clause : clauses) {
      long value = valueOf(frame, clause.test);
      if (clause.decides.profile((value != Word.NIL) == clause.decidesWhenTrue)) {
        return clause.body == null ? value : clause.body.execute(frame);
      }
    }
    return otherwise.execute(frame);
  }
}
