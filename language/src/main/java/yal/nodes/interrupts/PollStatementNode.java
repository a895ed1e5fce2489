package yal.nodes.interrupts;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.InstrumentableNode.WrapperNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;

/** The statement of a {@link PollRootNode}: an empty one, which a statement limit counts. */
@GenerateWrapper
public class PollStatementNode extends Node implements InstrumentableNode {
  /**
   * The source of code that a program has made. It is internal, so debuggers and profilers skip it.
   */
  public static final SourceSection NOWHERE =
      Source.newBuilder("yal", "; made by the program", "<no source>")
          .internal(true)
          .build()
          .createSection(1);

  void execute(@SuppressWarnings("unused") VirtualFrame frame) {}

  @Override
  public final SourceSection getSourceSection() {
    return NOWHERE;
  }

  @Override
  public boolean isInstrumentable() {
    return true;
  }

  @Override
  public final boolean hasTag(Class<? extends Tag> tag) {
    return tag == StandardTags.StatementTag.class;
  }

  @Override
  public final WrapperNode createWrapper(ProbeNode probe) {
    return new PollStatementNodeWrapper(this, probe);
  }
}
