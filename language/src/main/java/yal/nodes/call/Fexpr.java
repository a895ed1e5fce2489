package yal.nodes.call;

import yal.heap.Tracer;
import yal.values.Definition;

/** A function written in Lisp that gets the list of its unevaluated arguments, and the a-list. */
public record Fexpr(Procedure procedure) implements Definition {
  @Override
  public void trace(Tracer tracer) {
    tracer.trace(procedure.word());
  }

  @Override
  public String kind() {
    return "FEXPR";
  }

  @Override
  public boolean evaluatesArguments() {
    return false;
  }
}
