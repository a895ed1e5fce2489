package yal.library.lambda;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.eval.Form;
import yal.eval.LispNode;
import yal.eval.Site;
import yal.heap.DerivedObjects;
import yal.heap.Ref;
import yal.heap.Word;
import yal.library.Library;
import yal.library.Properties;
import yal.library.SpecialForm;
import yal.runtime.Machine;
import yal.runtime.Symbol;

/**
 * A form such as {@code (LAMBDA ...)}, whose value is an anonymous atom that has the form as its
 * EXPR property. To the kernel that is a function like any other, which is Kawamura's idea.
 */
abstract class AtomMaker extends SpecialForm {
  private final String name;

  /** By the form's CDR. One form has one atom, so that recursion comes back to the same code. */
  private @Nullable DerivedObjects<Symbol> atoms;

  AtomMaker(String name) {
    this.name = name;
  }

  /** Throws a fault if the form's first argument is not what it should be. */
  abstract void check(Form form, long first);

  @Override
  protected final LispNode build(Form form, long[] arguments) {
    check(form, form.car(arguments[0]));
    return new AtomNode(form.site(), form.site().code().hold(arguments[0]));
  }

  private Symbol atomOf(Site site, Ref arguments) {
    Machine machine = site.machine();
    if (atoms == null) {
      atoms = machine.heap.addRootSet(new DerivedObjects<>());
    }
    Symbol atom = atoms.get(arguments.get());
    if (atom == null) {
      String first = site.kernel().printer.brief(machine.heap.car(arguments.get()));
      atom = machine.symbols.uninterned("#<" + name + " " + first + ">");
      machine.stack.hold(atom.word());
      long function = machine.heap.cons(machine.symbols.permanent(name).word(), arguments.get());
      Properties properties = Library.of(site).properties;
      properties.put(atom, properties.expr, function);
      atoms.put(arguments.get(), atom);
    }
    return atom;
  }

  private final class AtomNode extends LispNode {
    private final Ref arguments;
    @CompilationFinal private long atom = Word.UNBOUND;

    AtomNode(Site site, Ref arguments) {
      super(site);
      this.arguments = arguments;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (atom == Word.UNBOUND) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        publishTop(frame, 0);
        atom = atomOf(site, arguments).word();
        site.code().keep(atom);
      }
      return atom;
    }
  }

  /** The maker for one {@link Kind} of function. */
  abstract static class OfKind extends AtomMaker {
    private final Kind kind;

    OfKind(Kind kind) {
      super(kind.name());
      this.kind = kind;
    }

    @Override
    final void check(Form form, long variables) {
      kind.checkVariables(form, variables);
    }
  }
}
