package yal.tools.step;

import yal.heap.Word;

/**
 * A closure of a lexical dialect, as the stepper sees it.
 *
 * @param binding has its source, and the bindings that its body sees
 * @param scope where its name means it; without that binding if it has no name
 */
public record LocalFunction(Binding binding, Chain scope) {
  public boolean isNamed() {
    return binding.name() != Word.NIL;
  }
}
