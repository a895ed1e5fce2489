package yal.builtins.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import yal.eval.Form;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.values.Fault;

/** Backquote. It builds its lists directly, so redefining LIST or APPEND does not affect it. */
public final class Backquote {
  private Backquote() {}

  @Builtin(
      names = "QUASIQUOTE",
      takes = "template",
      help = "What a backquote reads as: the template, with ,x filled in and ,@x spliced in.")
  public static final class Quasiquote extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return new Template(form).node(form.car(arguments[0]), 1, form.site().value());
    }
  }

  /** Turns a template into nodes. The level counts the backquotes that no comma has cancelled. */
  private static final class Template {
    private static final String QUASIQUOTE = "QUASIQUOTE";
    private static final String UNQUOTE = "UNQUOTE";
    private static final String SPLICE = "UNQUOTE-SPLICING";

    private final Form form;
    private int holes;

    Template(Form form) {
      this.form = form;
    }

    LispNode node(long template, int level, Site site) {
      if (!Word.isCell(template)) {
        return new ConstantNode(site, template);
      }
      String prefix = prefixOf(template);
      if (level == 1 && prefix.equals(UNQUOTE)) {
        return hole(template, site);
      }
      if (level == 1 && prefix.equals(SPLICE)) {
        throw Fault.of("there is no list to splice {} into", form.car(form.cdr(template)));
      }
      int change = prefix.isEmpty() ? 0 : prefix.equals(QUASIQUOTE) ? 1 : -1;
      return list(template, level + change, site);
    }

    private LispNode list(long template, int level, Site site) {
      form.context().lists.lastCell(template);
      int holesBefore = holes;
      List<LispNode> parts = new ArrayList<>();
      BitSet spliced = new BitSet();
      long rest = template;
      do {
        long element = form.car(rest);
        Site place = site.above(parts.size());
        boolean splice = level == 1 && prefixOf(element).equals(SPLICE);
        spliced.set(parts.size(), splice);
        parts.add(splice ? hole(element, place) : node(element, level, place));
        rest = form.cdr(rest);
      } while (Word.isCell(rest) && prefixOf(rest).isEmpty());
      parts.add(node(rest, level, site.above(parts.size())));
      return holes == holesBefore
          ? new ConstantNode(site, template)
          : new FillNode(site, parts.toArray(new LispNode[0]), spliced);
    }

    private LispNode hole(long unquoted, Site site) {
      holes++;
      return form.element(form.cdr(unquoted), site);
    }

    /** The name at the start of {@code (UNQUOTE x)} and its kin, or else the empty string. */
    private String prefixOf(long part) {
      if (!Word.isCell(part) || !Word.isSymbol(form.car(part)) || !Word.isCell(form.cdr(part))) {
        return "";
      }
      String name = form.context().symbols.get(form.car(part)).name();
      boolean isPrefix = name.equals(QUASIQUOTE) || name.equals(UNQUOTE) || name.equals(SPLICE);
      return isPrefix && form.cdr(form.cdr(part)) == Word.NIL ? name : "";
    }
  }

  /** Makes a list of its parts, the last of which is the tail. */
  private static final class FillNode extends LispNode {
    @Children private final LispNode[] parts;
    private final BitSet spliced;

    FillNode(Site site, LispNode[] parts, BitSet spliced) {
      super(site);
      this.parts = parts;
      this.spliced = spliced;
    }

    @Override
    public long execute(VirtualFrame frame) {
      evlis(frame, parts, site.top());
      publishTop(frame, parts.length);
      return fill(top(frame));
    }

    @TruffleBoundary
    private long fill(int first) {
      long list = stack.get(first + parts.length - 1);
      for (int i = parts.length - 2; i >= 0; i--) {
        long part = stack.get(first + i);
        list = spliced.get(i) ? context.lists.append(part, list) : heap.cons(part, list);
      }
      return list;
    }
  }
}
