package yal.eval;

import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.runtime.Definition;
import yal.runtime.Symbol;
import yal.syntax.Span;

/** Fig. 2's conditional, decided once per form and not at every evaluation. */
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
      return VariableNode.create(site, site.machine().symbols.get(form));
    }
    return new ConstantNode(site, form);
  }

  /** The node that applies a head to {@code operands} as if it had been written before them. */
  public static LispNode application(long head, Site site, Operands operands) {
    return new KnownHeadNode(site, head, operands, 0);
  }

  /**
   * The node that applies a SUBR. Each of the {@code arguments} leaves a slot for those before it.
   */
  public static LispNode application(Subr subr, Site site, LispNode[] arguments) {
    return SubrNode.createFolding(site, subr, arguments);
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
      return SubrNode.create(form, subr);
    }
    Fsubr fsubr = (Fsubr) definition;
    return form.operands().areForms() || fsubr.takesValues()
        ? fsubr.specialize(form)
        : new RebuildNode(form.site(), new ConstantNode(form.site(), form.head()), form.operands());
  }

  static LispNode application(Form form) {
    long head = form.head();
    Rule rule = form.kernel().rule;
    Site headSite = form.site().value();
    if (Word.isCell(head)) {
      LispNode shortcut = form.definitionOf(head) instanceof Fsubr f ? f.asHeadOf(form) : null;
      if (shortcut != null) {
        return shortcut;
      }
      return rule.needsValuesFirst(form.operands())
          ? new ApplyNode(form.site(), head, form.operands().inSlots(form.site()))
          : new ReapplyNode(operand(head, headSite, form.kernel().sources.ofList(head)), form);
    }
    if (HeadCase.isShared(form.machine(), head)) {
      return new ReapplyNode(new ConstantNode(headSite, head), form);
    }
    if (!Word.isSymbol(head)) {
      throw form.operands().noFunction(rule, head);
    }
    Symbol name = form.machine().symbols.get(head);
    form.dependOn(name.definitionUnchanged());
    Definition definition = name.definition();
    if (definition != null && rule.applies(definition, form.operands())) {
      return application(definition, form);
    }
    if (name.isConstant()) {
      throw form.operands().noFunction(rule, head);
    }
    return new ReapplyNode(new HeadVariableNode(headSite, name, form.operands()), form);
  }
}
