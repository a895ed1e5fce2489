package yal.tools.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;

/** Finds the forms in the template of a backquote. */
public final class Templates {
  private final YalContext context;
  private final Function<Expression, @Nullable List<Expression>> opener;
  private final List<Expression> holes = new ArrayList<>();
  private boolean isPlain = true;

  private Templates(YalContext context, Function<Expression, @Nullable List<Expression>> opener) {
    this.context = context;
    this.opener = opener;
  }

  /** Reduces the forms after the commas, unless the backquote has another inside it. */
  public static void reduceHoles(Reducer reducer, Expression backquote) {
    Templates template = new Templates(reducer.context, reducer.make::open);
    template.search(backquote.part(1));
    if (template.isPlain) {
      template.holes.forEach(hole -> reducer.reduce(hole, backquote));
    }
  }

  /** Whether part {@code index} of a list in a template is a form, as in {@code (A . ,FORM)}. */
  static boolean isHole(YalContext context, List<Expression> parts, int index) {
    return index > 0
        && index == parts.size() - 1
        && nameOf(context, parts.get(index - 1)).matches("UNQUOTE(-SPLICING)?");
  }

  /** Whether a template has a backquote in it. */
  static boolean isNested(YalContext context, long template) {
    return Leaves.of(context.heap, template)
        .contains(context.symbols.permanent("QUASIQUOTE").word());
  }

  static boolean hasHole(YalContext context, long template) {
    return Leaves.of(context.heap, template).stream()
        .anyMatch(
            atom -> Word.isSymbol(atom) && context.symbols.get(atom).name().startsWith("UNQUOTE"));
  }

  private static String nameOf(YalContext context, Expression part) {
    return part.isName() ? context.symbols.get(part.word).name() : "";
  }

  private void search(Expression template) {
    if (!template.isList()) {
      return;
    }
    List<Expression> parts = isNested(context, template.word) ? null : opener.apply(template);
    if (parts == null) {
      isPlain = false;
      return;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (isHole(context, parts, i)) {
        holes.add(parts.get(i));
      } else {
        search(parts.get(i));
      }
    }
  }
}
