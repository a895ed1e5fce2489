package yal.nodes;

import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;

/** Which of GraalVM's standard tags a node has, for debuggers and profilers. */
public enum Role {
  /** A part of some form, which tools do not see. */
  NONE,
  /** An argument in the middle of a line. A debugger stops after it, but not before. */
  OPERAND,
  /** Any other form. */
  STATEMENT,
  /** A turn of a loop. */
  POLL,
  /** A function's body, with its variables bound. */
  BODY,
  /** A whole call, from before its frame is set up. */
  ROOT;

  boolean hasTag(Class<? extends Tag> tag) {
    return switch (this) {
      case NONE -> false;
      case OPERAND -> tag == StandardTags.CallTag.class;
      case STATEMENT -> tag == StandardTags.CallTag.class || tag == StandardTags.StatementTag.class;
      case POLL -> tag == StandardTags.StatementTag.class;
      case BODY -> tag == StandardTags.RootBodyTag.class;
      case ROOT -> tag == StandardTags.RootTag.class;
    };
  }
}
