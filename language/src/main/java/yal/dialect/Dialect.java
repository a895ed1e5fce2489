package yal.dialect;

import yal.dialect.stepping.DynamicRules;
import yal.eval.Eval;
import yal.eval.Rule;
import yal.nodes.BacktraceFrame;
import yal.nodes.ErrorListener;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.properties.Properties;
import yal.registry.Registry;
import yal.syntax.Notation;
import yal.tools.step.Stepper;
import yal.toplevel.Advice;
import yal.toplevel.BreakLevel;
import yal.toplevel.Loader;
import yal.toplevel.NameHints;
import yal.toplevel.TopLevel;
import yal.toplevel.check.Check;
import yal.toplevel.check.DynamicCheck;
import yal.toplevel.check.ProgramCheck;
import yal.values.Conventions;
import yal.values.Fault;
import yal.values.LispData;

/** A dialect: the reader, top level, builtins and rule of evaluation that a context starts with. */
public interface Dialect extends NameHints {
  Conventions conventions();

  Rule rule();

  Notation notation(LispData data);

  Registry builtins();

  Properties newProperties(YalContext context);

  /** Called before the builtins are installed. */
  default Loader newLoader(YalContext context) {
    return new Loader(context);
  }

  /** What {@code --check} uses. */
  default ProgramCheck newCheck(YalContext context) {
    return new DynamicCheck(context);
  }

  /** How the stepper rewrites this dialect's forms. */
  default Stepper.Rules steppingRules(YalContext context) {
    return new DynamicRules(context);
  }

  /** Gives the dialect's own symbols their values, once the builtins are there. */
  TopLevel start(YalContext context);

  default void installBuiltins(YalContext context) {
    builtins().install(context);
  }

  /** Makes a new context one of this dialect. */
  default void install(YalContext context) {
    context.addPart(Rule.class, rule());
    context.addPart(Properties.class, newProperties(context));
    context.callsFromJava.setCallBuilder(Eval::callFromJava);
    Loader loader = context.addPart(Loader.class, newLoader(context));
    BreakLevel breakLevel = context.addPart(BreakLevel.class, new BreakLevel(context));
    context.addPart(Dialect.class, this);
    context.addPart(NameHints.class, this);
    context.errors.setListener(
        new ErrorListener() {
          @Override
          public String brief(long value) {
            return loader.brief(value);
          }

          @Override
          public void errorAt(BacktraceFrame place, LispError error, Fault fault) {
            Advice.give(context, place, error, fault.culprit());
            loader.signal(error, fault);
            breakLevel.offer(place, error);
          }
        });
    context.addPart(Registry.class, builtins());
    installBuiltins(context);
    context.addPart(TopLevel.class, start(context));
  }

  /** What {@code --check} has found in the context's program so far. */
  static Check checkOf(YalContext context) {
    return context.part(
        Check.class, _ -> context.heap.addRootSet(context.part(Dialect.class).newCheck(context)));
  }
}
