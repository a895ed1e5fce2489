package yal.eval;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.Word;
import yal.nodes.BindingNode;
import yal.nodes.CallsFromJava;
import yal.nodes.Code;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Role;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.nodes.call.Expr;
import yal.nodes.call.Fexpr;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;
import yal.nodes.subr.SubrNode;
import yal.syntax.Span;
import yal.values.Definition;
import yal.values.Symbol;

/**
 * Fig. 2's conditional. It chooses a node for a form once, where the paper chooses at each
 * evaluation.
 */
public final class Eval {
  private Eval() {}

  /** The node that evaluates {@code form}. A list is not looked into until it first runs. */
  public static LispNode form(long form, Site site, @Nullable Span span) {
    boolean isSeen = Word.isCell(form) || (span != null && form != Word.T);
    return node(form, site).as(isSeen ? Role.STATEMENT : Role.NONE, span);
  }

  /** The same for an argument. Tools take it for a statement only if it has a line of its own. */
  static LispNode operand(long form, Site site, @Nullable Span span) {
    return span != null && span.beginsLine()
        ? form(form, site, span)
        : node(form, site).as(Word.isCell(form) ? Role.OPERAND : Role.NONE, span);
  }

  private static LispNode node(long form, Site site) {
    if (Word.isCell(form)) {
      return new FormNode(site.nested(), form);
    }
    if (Word.isSymbol(form) && form != Word.NIL && form != Word.T) {
      return VariableNode.create(site, site.context().symbols.get(form));
    }
    return new ConstantNode(site, form);
  }

  /** The code of a top-level form, which is evaluated under {@code alist}. */
  public static Code topLevel(YalContext context, long form, long alist, @Nullable Span span) {
    Code code = Code.create(context, CallsFromJava.TOP_LEVEL, span);
    Site site = code.begin();
    LispNode body = form(form, site.inside(Layout.switching()), span);
    code.finish(new BindingNode(site, body, new ConstantNode(site, alist)));
    return code;
  }

  /** The body of {@code code} that applies a function to values for Java, under an empty a-list. */
  public static LispNode callFromJava(Code code, int count) {
    Site site = code.begin();
    Site inside = site.inside(Layout.switching());
    LispNode function = new SlotNode(inside, -count - 1);
    LispNode body = new ReapplyNode(inside, function, Operands.values(-count, count));
    return new BindingNode(site, body, new ConstantNode(site, Word.NIL));
  }

  /** The node that applies a head to {@code operands} as if it had been written before them. */
  public static LispNode application(long head, Site site, Operands operands) {
    return new KnownHeadNode(site, head, operands, 0);
  }

  /** The node for a form whose head has {@code definition}. */
  public static LispNode application(Definition definition, Form form) {
    if (definition instanceof Expr expr) {
      return ExprNode.create(form.site(), expr.procedure(), form.operands());
    }
    if (definition instanceof Fexpr fexpr) {
      return new FexprNode(form, fexpr.procedure());
    }
    if (definition instanceof Subr subr) {
      return subrCall(form, subr);
    }
    Fsubr fsubr = (Fsubr) definition;
    return form.operands().areForms() || fsubr.takesValues()
        ? fsubr.specialize(form)
        : new RebuildNode(form.site(), new ConstantNode(form.site(), form.head()), form.operands());
  }

  private static LispNode subrCall(Form form, Subr subr) {
    SubrBody body = subr.bodies().get();
    LispNode[] arguments = form.operands().inSlots(form.site(), !body.usesAlist());
    if (body instanceof Form.ArgumentReviser reviser && subr.takes(arguments.length)) {
      reviser.reviseArguments(form, arguments);
    }
    return SubrNode.create(form.site(), subr, body, arguments);
  }

  public static LispNode application(Form form) {
    long head = form.head();
    Rule rule = Rule.of(form.context());
    Site headSite = form.site().value();
    if (Word.isCell(head)) {
      LispNode shortcut = form.definitionOf(head) instanceof Fsubr f ? f.asHeadOf(form) : null;
      if (shortcut != null) {
        return shortcut;
      }
      return rule.needsValuesFirst(form.operands())
          ? new ApplyNode(form.site(), head, form.operands().inSlots(form.site()))
          : new ReapplyNode(operand(head, headSite, form.context().sources.ofList(head)), form);
    }
    if (HeadCase.isShared(form.context(), head)) {
      return new ReapplyNode(new ConstantNode(headSite, head), form);
    }
    if (!Word.isSymbol(head)) {
      throw rule.noFunction(form.operands(), head);
    }
    Symbol name = form.context().symbols.get(head);
    form.dependOn(name.definitionUnchanged());
    Definition definition = name.definition();
    if (definition != null && rule.applies(definition, form.operands())) {
      return application(definition, form);
    }
    if (name.isConstant()) {
      throw rule.noFunction(form.operands(), head);
    }
    return new ReapplyNode(new HeadVariableNode(headSite, name, form.operands()), form);
  }
}
