package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.list;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;

/**
 * What follows FOR or WITH: a variable, NIL or a tree of them, and perhaps a like tree of types.
 */
record LoopPattern(Syntax shape, @Nullable Syntax type) {
  static LoopPattern read(LoopWords words) {
    return new LoopPattern(words.form(), words.type());
  }

  /** The value that a variable of the type starts with: a zero for a number, and else null. */
  static @Nullable Object zeroOf(@Nullable Syntax type, Expansion expansion) {
    return switch (type == null ? "" : type.isCell() ? type.first().name() : type.name()) {
      case "FIXNUM",
          "INTEGER",
          "BIT",
          "MOD",
          "SIGNED-BYTE",
          "UNSIGNED-BYTE",
          "RATIONAL",
          "REAL",
          "NUMBER" ->
          0;
      case "FLOAT", "SINGLE-FLOAT", "SHORT-FLOAT" -> expansion.hold(Word.singleFloat(0));
      case "DOUBLE-FLOAT", "LONG-FLOAT" ->
          expansion.hold(expansion.runtime.context.numbers.floating(0));
      default -> null;
    };
  }

  boolean isVariable() {
    return !shape.isCell() && !shape.isNil();
  }

  /**
   * Adds a binding of each variable to its part of the value, or if that is null to its default.
   */
  void bind(@Nullable Object value, List<Object> bindings, Loop loop) {
    bind(value, bindings, loop, 0);
  }

  /** The form that gives each variable its part of the value. It must have been bound. */
  Object assignment(Object value, Expansion expansion) {
    if (isVariable()) {
      return list("SETQ", shape, value);
    }
    Syntax whole = expansion.temporary("WHOLE");
    List<Object> setq = list("SETQ");
    addAssignments(shape, whole, setq);
    return list("LET", list(list(whole, value)), setq);
  }

  private void bind(@Nullable Object value, List<Object> bindings, Loop loop, int depth) {
    loop.expansion.requireShallow(depth);
    if (isVariable()) {
      Object initial = value == null ? zeroOf(type, loop.expansion) : value;
      bindings.add(loop.binding(shape, initial == null ? NIL : initial));
    } else if (shape.isCell()) {
      // One type for a whole tree is that of each of its variables.
      Syntax firstType = type != null && type.isCell() ? type.first() : type;
      Syntax restType = type != null && type.isCell() ? type.rest() : type;
      new LoopPattern(shape.first(), firstType)
          .bind(value == null ? null : list("CAR", value), bindings, loop, depth + 1);
      new LoopPattern(shape.rest(), restType)
          .bind(value == null ? null : list("CDR", value), bindings, loop, depth + 1);
    }
  }

  private static void addAssignments(Syntax part, Object value, List<Object> setq) {
    if (part.isCell()) {
      addAssignments(part.first(), list("CAR", value), setq);
      addAssignments(part.rest(), list("CDR", value), setq);
    } else if (!part.isNil()) {
      setq.add(part);
      setq.add(value);
    }
  }
}
