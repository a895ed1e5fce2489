package yal.library;

import yal.eval.Kernel;
import yal.eval.Rule;
import yal.library.check.DynamicCheck;
import yal.library.check.ProgramCheck;
import yal.runtime.Conventions;
import yal.runtime.Machine;
import yal.runtime.Symbol;
import yal.syntax.Notation;

/** The choices that make one Lisp out of the shared heap, nodes and builtins. */
public interface Dialect {
  Conventions conventions();

  Rule rule();

  Notation notation(Machine machine);

  Registry builtins();

  Properties newProperties(Kernel kernel);

  /** The library has its kernel and console by now, and nothing else. */
  default Loader newLoader(Library library) {
    return new Loader(library);
  }

  /** What {@code --check} uses. */
  default ProgramCheck newCheck(Library library) {
    return new DynamicCheck(library);
  }

  /** Gives the dialect's own symbols their values, once the builtins are there. */
  TopLevel start(Library library);

  /**
   * Advice for one who has used a name that is not defined, or else the empty string.
   *
   * @param asFunction whether it was used as a function, and not as a variable
   * @param isLocal whether a variable of that name is bound there
   */
  default String hintFor(Symbol name, boolean asFunction, boolean isLocal) {
    return "";
  }
}
