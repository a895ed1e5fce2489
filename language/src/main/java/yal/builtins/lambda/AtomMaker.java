package yal.builtins.lambda;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.heap.DerivedObjects;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.properties.Kind;
import yal.properties.Properties;
import yal.registry.SpecialForm;
import yal.syntax.Span;
import yal.tools.Outlines;
import yal.values.Symbol;

/**
 * A form such as {@code (LAMBDA ...)}, whose value is an anonymous atom that has the form as its
 * EXPR property. To the kernel that is a function like any other, which is Kawamura's idea.
 */
public abstract class AtomMaker extends SpecialForm {
  private final String name;

  /** By the form's CDR. One form has one atom, so that recursion comes back to the same code. */
  private @Nullable DerivedObjects<Symbol> atoms;

  AtomMaker(String name) {
    this.name = name;
  }

  /** Throws a fault if the form's first argument is not what it should be. */
  abstract void check(Form form, long first);

  @Override
  protected LispNode build(Form form, long[] arguments) {
    check(form, form.car(arguments[0]));
    outline(form.context(), arguments[0], form.span());
    return new AtomNode(form.site(), form.site().code().hold(arguments[0]), form.span());
  }

  /** Shows tools the function whose form goes on with {@code rest}, if it has a body of its own. */
  void outline(YalContext context, long rest, @Nullable Span span) {}

  /** The same for any form that may be one of these. */
  static void outline(YalContext context, long form) {
    Heap heap = context.heap;
    if (Word.isCell(form)
        && Word.isSymbol(heap.car(form))
        && Word.isCell(heap.cdr(form))
        && context.symbols.get(heap.car(form)).definition() instanceof OfKind maker) {
      maker.outline(context, heap.cdr(form), context.sources.ofList(form));
    }
  }

  final String atomName(YalContext context, long rest) {
    return "#<" + name + " " + context.printer.brief(context.heap.car(rest)) + ">";
  }

  final Symbol atomOf(Site site, LongSupplier arguments, @Nullable Span span) {
    YalContext context = site.context();
    if (atoms == null) {
      atoms = context.heap.addRootSet(new DerivedObjects<>());
    }
    Symbol atom = atoms.get(arguments.getAsLong());
    if (atom == null) {
      atom = context.symbols.uninterned(atomName(site.context(), arguments.getAsLong()));
      context.stack.hold(atom.word());
      long function =
          context.heap.cons(context.symbols.permanent(name).word(), arguments.getAsLong());
      site.context().sources.place(function, span);
      Properties properties = Properties.of(site.context());
      properties.put(atom, properties.expr, function);
      atoms.put(arguments.getAsLong(), atom);
    }
    return atom;
  }

  final class AtomNode extends LispNode {
    private final Ref arguments;
    private final @Nullable Span written;
    @CompilationFinal private long atom = Word.UNBOUND;

    AtomNode(Site site, Ref arguments, @Nullable Span written) {
      super(site);
      this.written = written;
      this.arguments = arguments;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (atom == Word.UNBOUND) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        publishTop(frame, 0);
        atom = atomOf(site, arguments::get, written).word();
        site.code().keep(atom);
      }
      return atom;
    }
  }

  /** The maker for one {@link Kind} of function. */
  public abstract static class OfKind extends AtomMaker implements Fsubr.FunctionMaker {
    private final Kind kind;

    protected OfKind(Kind kind) {
      super(kind.name());
      this.kind = kind;
    }

    @Override
    @TruffleBoundary
    public final long functionOf(Site site, long form) {
      int rest = site.context().stack.hold(site.context().heap.cdr(form));
      return atomOf(site, () -> site.context().stack.get(rest), site.context().sources.ofList(form))
          .word();
    }

    /** The node for the value of {@code form}, which has at least one argument. */
    protected final LispNode valueOf(Form outer, long form) {
      long rest = outer.cdr(form);
      check(outer, outer.car(rest));
      Span span = outer.context().sources.ofList(form);
      outline(outer.context(), rest, span);
      return new AtomNode(outer.site().value(), outer.site().code().hold(rest), span);
    }

    @Override
    final void check(Form form, long variables) {
      kind.checkVariables(form, variables);
    }

    @Override
    final void outline(YalContext context, long rest, @Nullable Span span) {
      if (context.toolsAreOn()) {
        Outlines.of(context).addFunction(atomName(context, rest), span, rest);
      }
    }
  }
}
