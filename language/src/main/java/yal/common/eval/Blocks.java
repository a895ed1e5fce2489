package yal.common.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.List;
import yal.eval.Activation;
import yal.eval.LispNode;
import yal.heap.Word;
import yal.library.Builtin;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** The forms that leave other forms. */
public final class Blocks {
  /** What the name of a block or a tag means. */
  private record Label(Target target, long signal) {}

  private Blocks() {}

  @Builtin(
      names = "BLOCK",
      takes = "name body...",
      help = "Runs the body, which RETURN-FROM can end.")
  static final class Block extends Operator {
    @Override
    Plan analyze(Use use) {
      return block(use.get(0), use.from(1), use.environment());
    }
  }

  @Builtin(
      names = "RETURN-FROM",
      takes = "name [value]",
      help = "Ends the block or function of that name.")
  static final class ReturnFrom extends Operator {
    @Override
    Plan analyze(Use use) {
      return leave(use.get(0).symbol(), use.plan(1), use.environment());
    }
  }

  @Builtin(
      names = "RETURN",
      takes = "[value]",
      help = "Ends the block named NIL, which every loop has.")
  static final class Return extends Operator {
    @Override
    Plan analyze(Use use) {
      return leave(
          use.environment().unit.world.context.symbols.get(Word.NIL),
          use.plan(0),
          use.environment());
    }
  }

  @Builtin(
      names = "TAGBODY",
      takes = "statements...",
      help = "Runs the statements; NIL. An atom among them is a tag.")
  static final class Tagbody extends Operator {
    @Override
    Plan analyze(Use use) {
      return tagbody(use);
    }
  }

  @Builtin(names = "GO", takes = "tag", help = "Goes on at the tag.")
  static final class Go extends Operator {
    @Override
    Plan analyze(Use use) {
      return go(use);
    }
  }

  @Builtin(
      names = "CATCH",
      takes = "tag body...",
      help = "Runs the body, which a THROW to the tag's value can end.")
  static final class Catch extends Operator {
    @Override
    Plan analyze(Use use) {
      return catching(use);
    }
  }

  @Builtin(
      names = "THROW",
      takes = "tag value",
      help = "Ends the innermost running CATCH of that tag.")
  static final class Throw extends Operator {
    @Override
    Plan analyze(Use use) {
      return throwing(use);
    }
  }

  @Builtin(
      names = "UNWIND-PROTECT",
      takes = "form cleanup...",
      help = "The form's values. The cleanup runs however it ends.")
  static final class UnwindProtect extends Operator {
    @Override
    Plan analyze(Use use) {
      Plan form = use.plan(0);
      Plan cleanup = use.body(1);
      return spot ->
          new ProtectNode(spot, form.build(spot.values(0)), cleanup.build(spot.above(1)));
    }
  }

  static Plan block(Syntax name, List<Syntax> forms, Environment environment) {
    Target target = new Target(environment.closure());
    long signal = Word.exit(environment.unit.newJump());
    Plan body =
        Analyzer.body(
            forms,
            environment.with(
                Environment.Space.BLOCK, name.symbol().word(), new Label(target, signal)));
    return !target.isUsed()
        ? body
        : spot ->
            target.build(
                spot,
                (inside, token) ->
                    new LandingNode(inside, body.build(inside.opening(target)), signal, token));
  }

  private static Plan leave(Symbol name, Plan value, Environment environment) {
    if (!(environment.find(Environment.Space.BLOCK, name.word()) instanceof Label label)) {
      throw Fault.of(ErrorCode.A6, "there is no block named {} around this form", name.word());
    }
    return label.target.jump(
        label.signal,
        value,
        environment.closure(),
        "the block " + name.name() + " has ended already");
  }

  private static Plan tagbody(Use use) {
    Target target = new Target(use.environment().closure());
    Environment inside = use.environment();
    List<Long> signals = new ArrayList<>(List.of(Word.jump(0)));
    List<List<Syntax>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (Syntax statement : use.arguments()) {
      if (statement.isCell()) {
        runs.getLast().add(statement);
      } else {
        signals.add(Word.jump(inside.unit.newJump()));
        runs.add(new ArrayList<>());
        inside =
            inside.with(
                Environment.Space.TAG, statement.word(), new Label(target, signals.getLast()));
      }
    }
    List<List<Plan>> plans = new ArrayList<>();
    List<Plan> all = new ArrayList<>();
    for (List<Syntax> run : runs) {
      plans.add(new ArrayList<>());
      for (Syntax statement : run) {
        plans.getLast().add(Analyzer.form(statement, inside));
      }
      all.addAll(plans.getLast());
    }
    if (!target.isUsed()) {
      all.add(Plan.constant(Word.NIL));
      return Plan.sequence(all);
    }
    int firstTag = Word.index(signals.get(1));
    return spot ->
        target.build(
            spot, (at, token) -> new TagbodyNode(at.opening(target), plans, firstTag, token));
  }

  private static Plan go(Use use) {
    if (!(use.environment().find(Environment.Space.TAG, use.get(0).word())
        instanceof Label label)) {
      throw Fault.of(ErrorCode.A6, "there is no tag {} around this form", use.get(0).word());
    }
    return label.target.jump(
        label.signal,
        Plan.constant(Word.NIL),
        use.environment().closure(),
        "the TAGBODY of this GO has ended already");
  }

  private static Plan catching(Use use) {
    Plan tag = use.plan(0);
    Plan body = use.body(1);
    return spot ->
        new Jump.Extent(
            spot,
            tag.build(spot.value()),
            new LandingNode(
                spot.guarding(1), body.build(spot.guarding(1)), Word.EXIT, spot.site().top()));
  }

  private static Plan throwing(Use use) {
    Plan tag = use.plan(0);
    Plan value = use.plan(1);
    return spot ->
        new Jump.Throwing(
            spot,
            tag.build(spot.value()),
            value.build(spot.values(1)),
            Word.EXIT,
            "no CATCH is running for the tag {}");
  }

  /** The body of a BLOCK or CATCH. */
  private static final class LandingNode extends LexicalNode {
    private final long signal;
    private final int token;
    private final BranchProfile caught = BranchProfile.create();
    @Child private LispNode body;

    LandingNode(Spot spot, LispNode body, long signal, int token) {
      super(spot);
      this.body = body;
      this.signal = signal;
      this.token = token;
    }

    @Override
    public long execute(VirtualFrame frame) {
      try {
        long result = body.execute(frame);
        return result == signal ? asWanted(Activation.returned(frame)) : result;
      } catch (Jump jump) {
        caught.enter();
        if (jump.signal != signal
            || (jump.slot != Jump.LOCAL
                && (token == Jump.LOCAL || jump.slot != slot(frame, token)))) {
          throw jump;
        }
        return asWanted(jump.value);
      }
    }
  }
}
