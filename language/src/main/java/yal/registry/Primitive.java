package yal.registry;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a small SUBR, such as CAR. Its calls skip setting the stack's top, so it must do that
 * itself before it may collect.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Primitive {
  /** Whether it never allocates, and never changes a cell that may be part of a program. */
  boolean inert() default false;
}
