// Calls the prover and the differentiator from JavaScript. Run it with
//     bin/yal examples/app.js

/** @type {(text: string) => any} */
const lisp = (text) => Polyglot.eval("yal", text);

lisp('(LOAD "lib/prover.yal") (LOAD "lib/differentiator.yal")');
const counterexample = lisp("(FUNCTION COUNTEREXAMPLE)");
const derivative = lisp("(FUNCTION DERIVATIVE)");
const symbol = lisp("(FUNCTION INTERN)");

/**
 * Arrays become lists by themselves. Strings stay strings, so the names are interned here.
 * @type {(part: any) => any}
 */
const expression = (part) => {
  if (Array.isArray(part)) return part.map(expression);
  return typeof part === "string" ? symbol(part) : part;
};

/** @type {(part: any) => string} */
const infix = (part) => {
  if (!Array.isArray(part)) return String(part);
  const [operator, ...operands] = Array.from(part, infix);
  if (operands.length === 1) return `${operator}(${operands[0]})`;
  return `(${operands.join(` ${operator} `)})`;
};

for (const formula of [
  ["OR", "P", ["NOT", "P"]],
  ["IMPLIES", ["OR", "P", "Q"], "P"],
]) {
  const assignment = counterexample(expression(formula));
  const verdict = assignment ? `fails if ${assignment.car.cdr.car} alone is true` : "is a theorem";
  console.log(infix(formula), verdict);
}

const slope = derivative(expression(["*", "X", ["SIN", "X"]]), symbol("X"));
console.log("The derivative is", infix(slope));

// Lisp calls back: any function of JavaScript's works as a head.
const at = lisp("(LAMBDA (E X SIN COS) (EVAL E))");
console.log("At 2 that is", at(slope, 2, Math.sin, Math.cos).toFixed(4));
