package yal.properties;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.eval.Eval;
import yal.eval.ExprNode;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Procedure;
import yal.nodes.subr.Subr;
import yal.values.Definition;

/**
 * A function of one of the kinds from Kuno's exercises. To the kernel it is an FSUBR, which calls
 * the function's body as an EXPR on arguments of its own choosing.
 */
public record OtherLambda(Kind variety, Procedure procedure) implements Fsubr {
  @Override
  public LispNode specialize(Form form) {
    Site site = form.site();
    return switch (variety) {
      case LLAMBDA -> new ExprNode(site, procedure, listOfValues(form));
      case FLAMBDA -> new ExprNode(site, procedure, form.operands().list(site.value()));
      case MLAMBDA -> new MacroNode(site, expander(form));
      default -> new ExprNode(site, procedure, quoted(form, form.arguments(0, Subr.ANY)));
    };
  }

  @Override
  public boolean takesValues() {
    return variety == Kind.LLAMBDA || variety == Kind.FLAMBDA;
  }

  @Override
  public void trace(Tracer tracer) {
    tracer.trace(procedure.word());
  }

  private static LispNode listOfValues(Form form) {
    Definition list = Objects.requireNonNull(form.context().symbols.permanent("LIST").builtin());
    return form.apply(list, form.site().value(), form.operands());
  }

  private static LispNode[] quoted(Form form, long[] cells) {
    LispNode[] forms = new LispNode[cells.length];
    Arrays.setAll(forms, i -> new ConstantNode(form.site(), form.car(cells[i])));
    return forms;
  }

  private LispNode expander(Form form) {
    form.dependOn(procedure.code().current());
    MacroVariables variables = MacroVariables.parse(form, form.car(form.cdr(procedure.source())));
    int required = variables.required();
    long[] cells = form.arguments(required, variables.hasRest() ? Subr.ANY : required);
    LispNode[] forms = quoted(form, Arrays.copyOf(cells, required));
    if (variables.hasRest()) {
      forms = Arrays.copyOf(forms, required + 1);
      long rest = cells.length > required ? cells[required] : Word.NIL;
      forms[required] = new ConstantNode(form.site(), rest);
    }
    return new ExprNode(form.site().value(), procedure, forms);
  }

  /** Expands once. The node is dropped, and the expansion with it, when the macro is redefined. */
  private static final class MacroNode extends LispNode {
    @Child private LispNode expander;
    @Child private @Nullable LispNode expansion;

    MacroNode(Site site, LispNode expander) {
      super(site);
      this.expander = expander;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (expansion == null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        expansion = insert(Eval.form(expander.execute(frame), site, null));
        notifyInserted(expansion);
      }
      return expansion.execute(frame);
    }
  }
}
