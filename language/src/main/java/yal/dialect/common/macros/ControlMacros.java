package yal.dialect.common.macros;

import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.JavaMacro;
import yal.dialect.common.runtime.Syntax;
import yal.registry.Builtin;

/** The macros that sequence and choose. */
public final class ControlMacros {
  private ControlMacros() {}

  @Builtin(
      names = "PROG1",
      takes = "first &body more",
      help = "Evaluates the forms; the first value.")
  static final class Prog1 extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Sequencing.prog1(arguments, expansion);
    }
  }

  @Builtin(
      names = "PROG2",
      takes = "first second &body more",
      help = "Evaluates the forms; the second value.")
  static final class Prog2 extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Sequencing.prog2(arguments, expansion);
    }
  }

  @Builtin(
      names = "PROG",
      takes = "bindings &body body",
      help = "LET, TAGBODY and a block named NIL in one.")
  static final class Prog extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.prog("LET", arguments);
    }
  }

  @Builtin(names = "PROG*", takes = "bindings &body body", help = "PROG with LET*.")
  static final class ProgStar extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.prog("LET*", arguments);
    }
  }

  @Builtin(
      names = "PSETQ",
      takes = "&rest pairs",
      help = "SETQ that evaluates all the values first; NIL.")
  static final class Psetq extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.psetq(arguments, expansion);
    }
  }

  @Builtin(
      names = "CASE",
      takes = "key &rest clauses",
      help = "Runs the first clause (keys form...) that has the key's value. OTHERWISE has any.")
  static final class Case extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Cases.byKey(arguments, false, expansion);
    }
  }

  @Builtin(
      names = "ECASE",
      takes = "key &rest clauses",
      help = "CASE in which it is an error if no clause applies.")
  static final class Ecase extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Cases.byKey(arguments, true, expansion);
    }
  }

  @Builtin(
      names = "TYPECASE",
      takes = "key &rest clauses",
      help = "Runs the first clause (type form...) whose type the key's value has.")
  static final class Typecase extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Cases.byType(arguments, false, expansion);
    }
  }

  @Builtin(
      names = "ETYPECASE",
      takes = "key &rest clauses",
      help = "TYPECASE in which it is an error if no clause applies.")
  static final class Etypecase extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Cases.byType(arguments, true, expansion);
    }
  }

  @Builtin(
      names = "MULTIPLE-VALUE-CALL",
      takes = "function &rest forms",
      help = "Calls the function on all the values of all the forms.")
  static final class MultipleValueCall extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Sequencing.multipleValueCall(arguments);
    }
  }

  @Builtin(
      names = "MULTIPLE-VALUE-PROG1",
      takes = "first &body more",
      help = "PROG1 that keeps all the values.")
  static final class MultipleValueProg1 extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Sequencing.multipleValueProg1(arguments, expansion);
    }
  }

  @Builtin(
      names = "MULTIPLE-VALUE-SETQ",
      takes = "names form",
      help = "Assigns the form's values to the variables; the first.")
  static final class MultipleValueSetq extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.multipleValueSetq(arguments, expansion);
    }
  }

  @Builtin(
      names = "NTH-VALUE",
      takes = "n form",
      help = "Value number n of the form, counting from 0.")
  static final class NthValue extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Sequencing.nthValue(arguments, expansion);
    }
  }
}
