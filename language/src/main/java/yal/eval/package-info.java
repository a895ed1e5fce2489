/**
 * The kernel: Fig. 2 of Kawamura's paper, as nodes.
 *
 * <pre>
 *   eval[form; a] =
 *     form is an atom      its APVAL, or its value on a          ConstantNode, VariableNode
 *     head has an EXPR     eval[body; pair[vars; evlis[args]]]   ExprNode
 *     head has a FEXPR     eval[body; pair[vars; (args a)]]      FexprNode
 *     head has a SUBR      the builtin, on evlis[args]           SubrNode
 *     head has an FSUBR    the builtin, on args and a            Fsubr
 *     head is another atom eval[(value of head . args); a]       ReapplyNode
 *     head is a list       eval[(eval[head; a] . args); a]       ReapplyNode
 * </pre>
 *
 * {@link yal.eval.Eval} chooses among these. There is no APPLY here, and no LAMBDA.
 */
package yal.eval;
