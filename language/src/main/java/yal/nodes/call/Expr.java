package yal.nodes.call;

import yal.heap.Tracer;
import yal.values.Definition;

/** A function written in Lisp that gets the values of its arguments. */
public record Expr(Procedure procedure) implements Definition {
  @Override
  public void trace(Tracer tracer) {
    tracer.trace(procedure.word());
  }

  @Override
  public String kind() {
    return "EXPR";
  }

  @Override
  public boolean evaluatesArguments() {
    return true;
  }
}
