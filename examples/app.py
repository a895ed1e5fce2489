"""Calls the prover and the differentiator from Python. Run it with

bin/yal examples/app.py
"""

import math
from typing import Any

import polyglot


def lisp(text: str) -> Any:
    return polyglot.eval(language="yal", string=text)


lisp('(LOAD "lib/prover.yal") (LOAD "lib/differentiator.yal")')
counterexample = lisp("(FUNCTION COUNTEREXAMPLE)")
derivative = lisp("(FUNCTION DERIVATIVE)")
symbol = lisp("(FUNCTION INTERN)")


def expression(part: Any) -> Any:
    """Lists and tuples become Lisp lists by themselves. Names have to be interned."""
    if isinstance(part, (list, tuple)):
        return [expression(each) for each in part]
    return symbol(part) if isinstance(part, str) else part


def infix(part: Any) -> str:
    if not isinstance(part, (list, tuple)):
        return str(part)
    operator, *operands = map(infix, part)
    if len(operands) == 1:
        return f"{operator}({operands[0]})"
    return "(" + f" {operator} ".join(operands) + ")"


for formula in [("OR", "P", ("NOT", "P")), ("IMPLIES", ("OR", "P", "Q"), "P")]:
    assignment = counterexample(expression(formula))
    verdict = f"fails if {assignment.car.cdr.car} alone is true" if assignment else "is a theorem"
    print(infix(formula), verdict)

slope = derivative(expression(("*", "X", ("SIN", "X"))), symbol("X"))
print("The derivative is", infix(slope))

# Lisp calls back: any function of Python's works as a head.
at = lisp("(LAMBDA (E X SIN COS) (EVAL E))")
print(f"At 2 that is {at(slope, 2, math.sin, math.cos):.4f}")
