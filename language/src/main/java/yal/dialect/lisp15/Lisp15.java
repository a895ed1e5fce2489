package yal.dialect.lisp15;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import yal.dialect.Dialect;
import yal.dialect.Yal;
import yal.eval.Rule;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.registry.Registry;
import yal.registry.Topic;
import yal.syntax.Notation;
import yal.toplevel.TopLevel;
import yal.values.Conventions;
import yal.values.LispData;

/** LISP 1.5, by the Programmer's Manual of 1962. */
public final class Lisp15 implements Dialect, Notation {
  private static final double FLOAT_TOLERANCE = 3e-6;
  private static final MathContext FLOAT_DIGITS = new MathContext(8);

  /** The builtins that mean the same as YAL's. Those of the last two lines are not the manual's. */
  private static final Set<String> SHARED =
      names(
          """
          ADD1 APPEND APPLY ATOM CONC CONS COPY DEFLIST DIFFERENCE DIVIDE EFFACE EQ EQUAL ERROR
          ERRORSET EVAL EVLIS FIXP FLAG FLOATP FUNCTION GENSYM GO GREATERP LABEL LEFTSHIFT LENGTH
          LESSP LIST LOGAND LOGOR LOGXOR MAP MAPCON MAPLIST MAX MIN MINUSP NCONC NOT NULL NUMBERP
          PAIR PLUS PRIN1 PRINT PROG PROG2 QUOTE QUOTIENT READ REMAINDER REMFLAG RETURN
          REVERSE RPLACA SEARCH SELECT SET SUB1 SUBLIS SUBST TERPRI TIMES TRACE UNTRACE
          CLOCK DRAW EXIT HELP STEP
          CALL-METHOD GET-MEMBER POLYGLOT-EVAL POLYGLOT-EXPORT POLYGLOT-IMPORT PUT-MEMBER
          """);

  /** Every builtin of the dialect. */
  public static final Registry BUILTINS =
      ManualKinds.assign(
          Yal.BUILTINS.only(
              SHARED::contains,
              Registry.of(
                  new Topic("Control", SpecialForms.class),
                  new Topic("Cells", Atoms.class),
                  new Topic("Properties", Indicators.class),
                  new Topic("Mapping and searching", Searches.class),
                  new Topic("Arithmetic", CardNumerals.class),
                  new Topic("Arrays", ArrayFeature.class),
                  new Topic("Characters", Characters.class),
                  new Topic("The system", Housekeeping.class))));

  private final Optional<Boolean> listing;
  private final boolean mexpr;

  /**
   * Creates the dialect.
   *
   * @param listing whether to print the batch listing; if empty, that is done for files
   * @param mexpr whether all input is M-expressions, and not only files named so
   */
  public Lisp15(Optional<Boolean> listing, boolean mexpr) {
    this.listing = listing;
    this.mexpr = mexpr;
  }

  @Override
  public Conventions conventions() {
    return new Conventions("*T*", FLOAT_TOLERANCE, false, false);
  }

  @Override
  public Rule rule() {
    return Rule.FIG_1;
  }

  @Override
  public Notation notation(LispData data) {
    return this;
  }

  @Override
  public Registry builtins() {
    return BUILTINS;
  }

  @Override
  public Properties newProperties(YalContext context) {
    return new PropertyLists(context);
  }

  @Override
  public TopLevel start(YalContext context) {
    Constants.install(context);
    return new Monitor(context, listing, mexpr);
  }

  @Override
  public String ofName(String name) {
    return name;
  }

  @Override
  public String ofFloat(double value) {
    return Double.toString(new BigDecimal(value).round(FLOAT_DIGITS).doubleValue());
  }

  static Set<String> names(String text) {
    return Set.of(text.replace('\n', ' ').strip().split(" "));
  }
}
