package yal.syntax.advice;

/** What names mean at the place of an error. */
public interface Vocabulary {
  /** Whether the name can head a form. */
  boolean isFunction(String name);

  boolean isVariable(String name);
}
