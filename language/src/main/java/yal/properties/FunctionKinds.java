package yal.properties;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.eval.CodeReader;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.eval.ListProcedure;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.nodes.call.Expr;
import yal.nodes.call.Fexpr;
import yal.nodes.call.Procedure;
import yal.tools.Outlines;
import yal.values.Definition;
import yal.values.Symbol;

/** Turns the value of an EXPR or FEXPR property into a definition that the kernel can apply. */
public final class FunctionKinds {
  private static final Kind[] KINDS = Kind.values();

  private final YalContext context;
  private final Heap heap;
  private final long[] names = new long[KINDS.length];

  public FunctionKinds(YalContext context) {
    this.context = context;
    heap = context.heap;
    for (int i = 0; i < names.length; i++) {
      names[i] = context.symbols.permanent(KINDS[i].name()).word();
    }
  }

  /** The symbol that such a list starts with. */
  public long name(Kind kind) {
    return names[Arrays.asList(KINDS).indexOf(kind)];
  }

  public @Nullable Kind kindOf(long function) {
    for (int i = 0; i < names.length && Word.isCell(function); i++) {
      if (heap.car(function) == names[i]) {
        return KINDS[i];
      }
    }
    return null;
  }

  /** Anything else, such as a LABEL form or another name, is applied as a head in its turn. */
  public Definition ofExpr(String name, long function) {
    Kind kind = kindOf(function);
    if (kind == null) {
      return new Alias(heap.ref(function));
    }
    Procedure procedure = procedure(name, function, kind);
    return kind == Kind.LAMBDA ? new Expr(procedure) : new OtherLambda(kind, procedure);
  }

  public Definition ofFexpr(String name, long function) {
    return new Fexpr(procedure(name, function, Kind.LAMBDA));
  }

  private Procedure procedure(String name, long function, Kind kind) {
    if (Word.isCell(function)) {
      Outlines.of(context).addFunction(name, context.sources.ofList(function), heap.cdr(function));
    }
    Procedure procedure =
        new ListProcedure(context, name, function) {
          @Override
          protected Symbol[] variables(CodeReader reader, long list) {
            return kind.variables(reader, list);
          }
        };
    return heap.add(procedure, 1);
  }

  /** An EXPR property that is applied as a head in its turn. */
  public record Alias(Ref head) implements Fsubr {
    @Override
    public LispNode specialize(Form form) {
      return form.withHead(head.get());
    }

    @Override
    public boolean takesValues() {
      return true;
    }

    @Override
    public void trace(Tracer tracer) {
      head.trace(tracer);
    }
  }
}
