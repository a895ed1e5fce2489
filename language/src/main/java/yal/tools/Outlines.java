package yal.tools;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.eval.ApplicationNode;
import yal.eval.CodeReader;
import yal.eval.Eval;
import yal.eval.FormNode;
import yal.heap.DerivedObjects;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.syntax.Span;
import yal.values.Fault;

/**
 * Builds nodes for forms that have not run, while a tool is on. Real nodes are built on first use,
 * which is too late to place a breakpoint or to report a form as not covered. These copies are
 * never called.
 */
public final class Outlines {
  /** A form that shares its parts, or is circular, could otherwise be unfolded for ever. */
  private static final int MOST_FORMS = 20_000;

  private final YalContext context;
  private final DerivedObjects<Code> ofFunctions;

  Outlines(YalContext context) {
    this.context = context;
    ofFunctions = context.heap.addRootSet(new DerivedObjects<>());
  }

  public static Outlines of(YalContext context) {
    return context.part(Outlines.class, Outlines::new);
  }

  /** Outlines a function, given the cell that holds its list of variables. Never collects. */
  public void addFunction(String name, @Nullable Span span, long rest) {
    if (context.toolsAreOn()
        && span != null
        && Word.isCell(rest)
        && ofFunctions.get(rest) == null) {
      Code outline = Code.create(context, name, span);
      ofFunctions.put(rest, outline);
      CodeReader reader = new CodeReader(context, outline);
      try {
        complete(outline, reader.body(reader.cells(rest), 1, outline.begin()));
      } catch (Fault malformed) {
        // The real code reports that when it is called.
      }
    }
  }

  /** Throws the fault that the special form would when it runs. Its parts are not looked into. */
  public void requireWellFormed(long form) {
    Code outline = Code.create(context, Code.EVAL, null);
    Eval.application(new FormNode(outline.begin(), form).form());
  }

  /** Outlines the top-level form that {@code code} was made from. Never collects. */
  public void addForm(long form, Code code) {
    if (context.toolsAreOn() && code.span != null) {
      Code outline = Code.create(context, code.name, code.span);
      code.keep(outline.word());
      complete(outline, Eval.form(form, outline.begin(), code.span));
    }
  }

  private static void complete(Code outline, LispNode body) {
    ArrayDeque<Node> pending = new ArrayDeque<>(List.of(body));
    for (int forms = 0; forms < MOST_FORMS && !pending.isEmpty(); ) {
      Node node = pending.remove();
      if (node instanceof ApplicationNode application) {
        application.unfold();
        forms++;
      }
      node.getChildren().forEach(pending::add);
    }
    outline.finish(body);
  }
}
