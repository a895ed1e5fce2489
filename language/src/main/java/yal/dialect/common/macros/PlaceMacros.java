package yal.dialect.common.macros;

import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.JavaMacro;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Syntax;
import yal.registry.Builtin;

/** The macros that define variables, and that store in places. */
public final class PlaceMacros {
  private PlaceMacros() {}

  @Builtin(
      names = "DEFVAR",
      takes = "name &optional (value nil given) documentation",
      help = "Makes the variable special, and gives it the value unless it has one; the name.")
  static final class Defvar extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return GlobalVariables.special(arguments, false, expansion);
    }
  }

  @Builtin(
      names = "DEFPARAMETER",
      takes = "name value &optional documentation",
      help = "DEFVAR that always assigns.")
  static final class Defparameter extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return GlobalVariables.special(arguments, true, expansion);
    }
  }

  @Builtin(
      names = "DEFCONSTANT",
      takes = "name value &optional documentation",
      help = "Gives the name a value that cannot be bound or assigned; the name.")
  static final class Defconstant extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return GlobalVariables.constant(arguments);
    }
  }

  @Builtin(
      names = "SETF",
      takes = "&rest places-and-values",
      help =
          "Stores each value in the place before it, such as a variable, (CAR x) or (GETHASH k h).")
  static final class Setf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.setf(arguments, expansion);
    }
  }

  @Builtin(
      names = "PSETF",
      takes = "&rest places-and-values",
      help = "SETF that evaluates all the values first; NIL.")
  static final class Psetf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.psetf(arguments, expansion);
    }
  }

  @Builtin(
      names = "ROTATEF",
      takes = "&rest places",
      help = "Gives each place the value of the next, and the last that of the first; NIL.")
  static final class Rotatef extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.rotatef(arguments, expansion);
    }
  }

  @Builtin(
      names = "SHIFTF",
      takes = "&rest places-and-value",
      help = "Gives each place the value of the next; the old value of the first.")
  static final class Shiftf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Assignments.shiftf(arguments, expansion);
    }
  }

  @Builtin(
      names = "INCF",
      takes = "place &optional (delta 1)",
      help = "Adds to the number in the place.")
  static final class Incf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.increment("+", arguments, expansion);
    }
  }

  @Builtin(
      names = "DECF",
      takes = "place &optional (delta 1)",
      help = "Subtracts from the number in the place.")
  static final class Decf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.increment("-", arguments, expansion);
    }
  }

  @Builtin(
      names = "PUSH",
      takes = "item place",
      help = "Puts the item in front of the list in the place.")
  static final class Push extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.push("CONS", arguments, expansion);
    }
  }

  @Builtin(
      names = "PUSHNEW",
      takes = "item place &rest options",
      help = "PUSH unless the item is there already. The options are ADJOIN's.")
  static final class Pushnew extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.push("ADJOIN", arguments, expansion);
    }
  }

  @Builtin(
      names = "POP",
      takes = "place",
      help = "Takes the first element off the list in the place.")
  static final class Pop extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.pop(arguments.getFirst(), expansion);
    }
  }

  @Builtin(
      names = "REMF",
      takes = "place indicator",
      help = "Takes a property out of the list in the place, and says whether it was there.")
  static final class Remf extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.remf(arguments, expansion);
    }
  }

  @Builtin(names = "%MODIFY", takes = "place function &rest arguments", help = "")
  static final class Modify extends JavaMacro {
    @Override
    protected Object expand(List<Syntax> arguments, Expansion expansion) {
      return Updates.modify(arguments, expansion);
    }
  }

  @Builtin(
      names = "GET-SETF-EXPANSION",
      takes = "place [environment]",
      help =
          "Temporaries, their forms, variables for the new values, a form that stores and one that reads.",
      hasValues = true)
  static final class GetSetfExpansion extends Routine {
    @Override
    protected long run(Call call) {
      return Places.getSetfExpansion(call);
    }
  }

  @Builtin(names = "%DEFINE-PLACE", takes = "name updater-or-expander", help = "", hasValues = true)
  static final class DefinePlace extends Routine {
    @Override
    protected long run(Call call) {
      return Places.define(call);
    }
  }
}
