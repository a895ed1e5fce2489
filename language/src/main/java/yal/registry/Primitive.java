package yal.registry;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a SUBR that is too small to pay for the stack's top: it publishes that when it has to. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Primitive {
  /** Whether it never allocates, and never changes a cell that may be part of a program. */
  boolean inert() default false;
}
