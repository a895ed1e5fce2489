package yal.dialect.common.macros;

import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.JavaMacro;
import yal.dialect.common.runtime.Syntax;
import yal.registry.Builtin;

/** The macros that loop. */
public final class IterationMacros {
  private IterationMacros() {}

  @Builtin(
      names = "DO",
      takes = "variables (test &rest results) &body body",
      help =
          "Runs the body until the test holds, and steps each (variable initial step) after every turn.")
  static final class Do extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.doLoop(arguments, true, expansion);
    }
  }

  @Builtin(
      names = "DO*",
      takes = "variables (test &rest results) &body body",
      help = "DO that binds and steps one variable after another.")
  static final class DoStar extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.doLoop(arguments, false, expansion);
    }
  }

  @Builtin(
      names = "DOLIST",
      takes = "(variable list &optional result) &body body",
      help = "Runs the body for each element.")
  static final class Dolist extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.dolist(arguments, expansion);
    }
  }

  @Builtin(
      names = "DOTIMES",
      takes = "(variable count &optional result) &body body",
      help = "Runs the body for each integer from 0 up to the count.")
  static final class Dotimes extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Iteration.dotimes(arguments, expansion);
    }
  }

  @Builtin(
      names = "LOOP",
      takes = "&rest clauses",
      help =
          "Repeats forms until a RETURN, or follows clauses such as FOR, WHILE, WHEN, COLLECT and FINALLY.")
  static final class LoopMacro extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return LoopClauses.expand(arguments, expansion);
    }
  }

  @Builtin(
      names = "LOOP-FINISH",
      takes = "",
      help = "Goes on to the FINALLY clauses of the LOOP around it.")
  static final class LoopFinish extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Loop.finish();
    }
  }
}
