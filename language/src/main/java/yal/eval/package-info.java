/**
 * The kernel: Fig. 2 of Kawamura's paper, as nodes. {@link yal.eval.Eval} is the figure's
 * conditional, and chooses the node for each line.
 *
 * <pre>
 *   eval[form; a] =
 *     form is an atom      its APVAL, or its value on a          VariableNode
 *     head has an EXPR     eval[body; pair[vars; evlis[args]]]   ExprNode
 *     head has a FEXPR     eval[body; pair[vars; (args a)]]      FexprNode
 *     head has a SUBR      the builtin, on evlis[args]           nodes.subr.SubrNode
 *     head has an FSUBR    the builtin, on args and a            the node that the Fsubr builds
 *     head is another atom eval[(value of head . args); a]       ReapplyNode, HeadVariableNode
 *     head is a list       eval[(eval[head; a] . args); a]       ReapplyNode
 * </pre>
 *
 * There is no APPLY here, and no LAMBDA. The other files make those lines fast:
 *
 * <pre>
 *   a list chooses its line once    FormNode, ApplicationNode, Form, FormOperands, CodeReader
 *   the variable cache              OwnVariableNode, FreeVariableNode
 *   the head cache                  KnownHeadNode, HeadCase, ListHeadCase
 *   when a cache is full            AnyHeadNode, RebuildNode, Evaluator, EvalNode
 *   the body of an EXPR or FEXPR    ListProcedure
 *   where Fig. 1 differs            Rule, ApplyNode
 * </pre>
 */
package yal.eval;
