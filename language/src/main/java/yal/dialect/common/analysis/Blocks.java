package yal.dialect.common.analysis;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.Jump;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Target;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.LispNode;
import yal.registry.Builtin;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** BLOCK, TAGBODY and CATCH, the forms that jump out of them, and UNWIND-PROTECT. */
public final class Blocks {
  /** What the name of a block or a tag means. */
  record Label(Target target, long signal) {}

  private Blocks() {}

  @Builtin(
      names = "BLOCK",
      takes = "name body...",
      help = "Runs the body, which RETURN-FROM can end.")
  static final class Block extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return block(call.get(0), call.from(1), call.environment());
    }
  }

  @Builtin(
      names = "RETURN-FROM",
      takes = "name [value]",
      help = "Ends the block or function of that name.")
  static final class ReturnFrom extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return leave(call.get(0).symbol(), call.builder(1), call.environment());
    }
  }

  @Builtin(
      names = "RETURN",
      takes = "[value]",
      help = "Ends the block named NIL, which every loop has.")
  static final class Return extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return leave(
          call.environment().unit.runtime.context.symbols.get(Word.NIL),
          call.builder(0),
          call.environment());
    }
  }

  @Builtin(
      names = "TAGBODY",
      takes = "statements...",
      help = "Runs the statements; NIL. An atom among them is a tag.")
  static final class Tagbody extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return tagbody(call);
    }
  }

  @Builtin(names = "GO", takes = "tag", help = "Goes on at the tag.")
  static final class Go extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return go(call);
    }
  }

  @Builtin(
      names = "CATCH",
      takes = "tag body...",
      help = "Runs the body, which a THROW to the tag's value can end.")
  static final class Catch extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return catching(call);
    }
  }

  @Builtin(
      names = "THROW",
      takes = "tag value",
      help = "Ends the innermost running CATCH of that tag.")
  static final class Throw extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return throwing(call);
    }
  }

  @Builtin(
      names = "UNWIND-PROTECT",
      takes = "form cleanup...",
      help = "The form's values. The cleanup runs however it ends.")
  static final class UnwindProtect extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return ProtectNode.builder(call.builder(0), call.body(1));
    }
  }

  static NodeBuilder block(Syntax name, List<Syntax> forms, Environment environment) {
    Target target = new Target(environment.closure());
    long signal = Word.exit(environment.unit.newJump());
    NodeBuilder body =
        Analyzer.body(
            forms,
            environment.with(
                Environment.Space.BLOCK, name.symbol().word(), new Label(target, signal)));
    return !target.isUsed()
        ? body
        : destination ->
            target.build(
                destination,
                (inside, token) ->
                    new LandingNode(inside, body.build(inside.opening(target)), signal, token));
  }

  private static NodeBuilder leave(Symbol name, NodeBuilder value, Environment environment) {
    if (!(environment.find(Environment.Space.BLOCK, name.word()) instanceof Label label)) {
      throw Fault.of(ErrorCode.A6, "there is no block named {} around this form", name.word());
    }
    return label.target.jump(
        label.signal,
        value,
        environment.closure(),
        "the block " + name.name() + " has ended already");
  }

  private static NodeBuilder tagbody(OperatorCall call) {
    Target target = new Target(call.environment().closure());
    Environment inside = call.environment();
    List<Long> signals = new ArrayList<>(List.of(Word.jump(0)));
    List<List<Syntax>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (Syntax statement : call.arguments()) {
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
    List<List<NodeBuilder>> builders = new ArrayList<>();
    List<NodeBuilder> all = new ArrayList<>();
    for (List<Syntax> run : runs) {
      builders.add(new ArrayList<>());
      for (Syntax statement : run) {
        builders.getLast().add(Analyzer.form(statement, inside));
      }
      all.addAll(builders.getLast());
    }
    if (!target.isUsed()) {
      all.add(NodeBuilder.constant(Word.NIL));
      return NodeBuilder.sequence(all);
    }
    int firstTag = Word.index(signals.get(1));
    return destination ->
        target.build(
            destination,
            (at, token) -> new TagbodyNode(at.opening(target), builders, firstTag, token));
  }

  private static NodeBuilder go(OperatorCall call) {
    if (!(call.environment().find(Environment.Space.TAG, call.get(0).word())
        instanceof Label label)) {
      throw Fault.of(ErrorCode.A6, "there is no tag {} around this form", call.get(0).word());
    }
    return label.target.jump(
        label.signal,
        NodeBuilder.constant(Word.NIL),
        call.environment().closure(),
        "the TAGBODY of this GO has ended already");
  }

  private static NodeBuilder catching(OperatorCall call) {
    NodeBuilder tag = call.builder(0);
    NodeBuilder body = call.body(1);
    return destination ->
        new Jump.Extent(
            destination,
            tag.build(destination.value()),
            new LandingNode(
                destination.guarding(1),
                body.build(destination.guarding(1)),
                Word.EXIT,
                destination.site().top()));
  }

  private static NodeBuilder throwing(OperatorCall call) {
    NodeBuilder tag = call.builder(0);
    NodeBuilder value = call.builder(1);
    return destination ->
        new Jump.Throwing(
            destination,
            tag.build(destination.value()),
            value.build(destination.values(1)),
            Word.EXIT,
            "no CATCH is running for the tag {}");
  }

  /** The body of a BLOCK or CATCH. */
  private static final class LandingNode extends LexicalNode {
    private final long signal;
    private final int token;
    private final BranchProfile caught = BranchProfile.create();
    @Child private LispNode body;

    LandingNode(Destination destination, LispNode body, long signal, int token) {
      super(destination);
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
