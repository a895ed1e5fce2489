package yal.builtins.lambda;

import yal.properties.Kind;
import yal.registry.Builtin;

/** The anonymous functions of Kuno's exercises. */
public final class OtherLambdaForms {
  private OtherLambdaForms() {}

  @Builtin(
      names = "NLAMBDA",
      takes = "variables body...",
      help = "An anonymous function as NDEFUN defines.")
  public static final class Nlambda extends AtomMaker.OfKind {
    public Nlambda() {
      super(Kind.NLAMBDA);
    }
  }

  @Builtin(
      names = "LLAMBDA",
      takes = "variables body...",
      help = "An anonymous function as LDEFUN defines.")
  public static final class Llambda extends AtomMaker.OfKind {
    public Llambda() {
      super(Kind.LLAMBDA);
    }
  }

  @Builtin(
      names = "FLAMBDA",
      takes = "variables body...",
      help = "An anonymous function as FDEFUN defines.")
  public static final class Flambda extends AtomMaker.OfKind {
    public Flambda() {
      super(Kind.FLAMBDA);
    }
  }

  @Builtin(names = "MLAMBDA", takes = "variables body...", help = "An anonymous macro.")
  public static final class Mlambda extends AtomMaker.OfKind {
    public Mlambda() {
      super(Kind.MLAMBDA);
    }
  }
}
