package yal.registry;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a builtin that is written in Java, in any dialect. The registry, HELP and the reference
 * page read it. The class that it stands on says what kind of builtin it is: see CONTRIBUTING.md.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Builtin {
  /** Its names, separated by blanks. */
  String names();

  /**
   * Its arguments, which also says how many: {@code "needed [optional] any..."}, or {@code "needed
   * &key keyword"}.
   */
  String takes();

  /** What it does, in one line. */
  String help();

  /** Whether {@code --kernel-only} leaves it out. */
  boolean beyondKernel() default false;

  /** Whether it may have no value or several, which only the common dialect allows. */
  boolean hasValues() default false;
}
