package yal.dialect.common.stepping;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Template;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.Leaves;
import yal.tools.step.Shape;
import yal.values.Definition;
import yal.values.LispString;
import yal.values.Symbol;

/** What can be told about the head of a form without running anything. */
final class Operators {
  /**
   * The special forms that have rules, and the standard macros whose parts are reduced where they
   * stand. Any other is one step.
   */
  static final Map<String, Shape> SHAPES =
      Shape.table(
          """
          IF WHEN UNLESS AND OR PROGN CATCH THROW RETURN LOCALLY MULTIPLE-VALUE-LIST: F*
          PROG1 PROG2 MULTIPLE-VALUE-PROG1 MULTIPLE-VALUE-CALL NTH-VALUE IGNORE-ERRORS: F*
          UNWIND-PROTECT: F*
          COND: (F*)*
          QUOTE GO DECLARE: Q*
          QUASIQUOTE: T
          BLOCK RETURN-FROM THE: QF*
          DEFVAR DEFPARAMETER DEFCONSTANT: QFQ
          TAGBODY: S*
          LET: ((VF)*)B*
          LET*: ((VN)*)B*
          FLET: (D*)B*
          LABELS: (R*)B*
          MULTIPLE-VALUE-BIND: (V*)FB*
          DESTRUCTURING-BIND: OFO*
          SETQ SETF PSETQ PSETF: {PF}
          INCF DECF POP: PF
          PUSH PUSHNEW: FPF*
          CASE ECASE TYPECASE ETYPECASE: F(QF*)*
          HANDLER-CASE: FC*
          HANDLER-BIND: ((QF)*)F*
          DOLIST DOTIMES: (VFB)S*
          DO: ((VFB)*)(B*)S*
          DO*: ((VNB)*)(B*)S*
          PROG: ((VF)*)S*
          PROG*: ((VN)*)S*
          LOOP: O*
          """);

  private static final Set<String> LOOPS =
      Set.of("DOLIST", "DOTIMES", "DO", "DO*", "LOOP", "PROG", "PROG*");

  /** The places that have places among their own parts. */
  private static final Set<String> NESTING_PLACES =
      Set.of("GETF", "LDB", "MASK-FIELD", "VALUES", "APPLY");

  private final YalContext context;
  private final Heap heap;
  private final Map<Symbol, Set<Symbol>> quotedByMacros = new HashMap<>();

  Operators(YalContext context) {
    this.context = context;
    heap = context.heap;
  }

  static boolean isLoop(String builtin) {
    return LOOPS.contains(builtin);
  }

  static boolean isBuiltin(Symbol name) {
    return name.builtin() != null && name.builtin().equals(name.definition());
  }

  static boolean isOwnMacro(Symbol name) {
    return name.definition() instanceof GlobalFunction defined
        && defined.isMacro
        && !isBuiltin(name);
  }

  /** The name of the symbol that was written, and else the empty string. */
  String nameOf(Expression part) {
    return part.isName() ? context.symbols.get(part.word()).name() : "";
  }

  /** The name at the start of a list, and else the empty string. */
  String headOf(long list) {
    return Word.isCell(list) && Word.isSymbol(heap.car(list))
        ? context.symbols.get(heap.car(list)).name()
        : "";
  }

  /** Whether a place with this head has forms for its parts, and nothing else. */
  boolean isAccessor(Expression head, Chain chain) {
    Definition definition = head.isName() ? context.symbols.get(head.word()).definition() : null;
    return definition != null
        && definition.evaluatesArguments()
        && !NESTING_PLACES.contains(nameOf(head))
        && chain.find(heap, Binding.Space.FUNCTION, head.word()) == null;
  }

  /** Whether a declaration among the forms makes a variable special, which no rule allows for. */
  boolean declaresSpecial(List<Expression> forms) {
    return forms.stream()
        .anyMatch(
            form ->
                form.isList()
                    && headOf(form.word()).equals("DECLARE")
                    && mentions(form.word(), "SPECIAL"));
  }

  /** A body without its declarations and its documentation. */
  List<Expression> withoutDeclarations(List<Expression> body) {
    int first = 0;
    while (first < body.size()
        && (headOf(body.get(first).word()).equals("DECLARE")
            || (first < body.size() - 1 && LispString.is(heap, body.get(first).word())))) {
      first++;
    }
    return body.subList(first, body.size());
  }

  /** Whether a function may leave the block that has its name. */
  boolean mayReturn(Binding function) {
    long returnFrom = context.symbols.permanent("RETURN-FROM").word();
    List<Long> atoms = Leaves.of(heap, function.value(heap));
    for (int i = 0; i < atoms.size(); i++) {
      long atom = atoms.get(i);
      Binding local =
          function.home == null ? null : function.home.find(heap, Binding.Space.FUNCTION, atom);
      boolean isNamed = i + 1 < atoms.size() && atoms.get(i + 1) == function.name();
      if ((atom == returnFrom && isNamed)
          || (local != null && local.meaning == Binding.Meaning.MACRO)
          || (Word.isSymbol(atom)
              && quotedBy(context.symbols.get(atom)).contains(context.symbols.get(returnFrom)))) {
        return true;
      }
    }
    return false;
  }

  /** The symbols that a macro of the program's may put in its expansions of its own accord. */
  Set<Symbol> quotedBy(Symbol macro) {
    return !isOwnMacro(macro)
        ? Set.of()
        : quotedByMacros.computeIfAbsent(macro, _ -> quotedIn(sourceOf(macro)));
  }

  /** The symbols that are quoted in a function, or in the program's functions that it names. */
  Set<Symbol> quotedIn(long source) {
    record Piece(long tree, boolean isQuoted) {}
    Set<Symbol> quoted = new LinkedHashSet<>();
    Set<Long> seen = new HashSet<>();
    ArrayDeque<Piece> pending = new ArrayDeque<>(List.of(new Piece(source, false)));
    while (!pending.isEmpty()) {
      Piece piece = pending.pop();
      if (Word.isSymbol(piece.tree)) {
        Symbol name = context.symbols.get(piece.tree);
        if (piece.isQuoted) {
          quoted.add(name);
        }
        if (!piece.isQuoted || isOwnMacro(name)) {
          pending.push(new Piece(sourceOf(name), false));
        }
      } else if (Word.isCell(piece.tree) && seen.add(piece.tree)) {
        String head = headOf(piece.tree);
        boolean isQuoted =
            head.endsWith("QUOTE")
                ? !head.equals("UNQUOTE")
                : piece.isQuoted && !head.equals("UNQUOTE-SPLICING");
        pending.push(new Piece(heap.cdr(piece.tree), isQuoted));
        pending.push(new Piece(heap.car(piece.tree), piece.isQuoted));
      }
    }
    return quoted;
  }

  /** To be called when a macro may have been defined anew. */
  void forget() {
    quotedByMacros.clear();
  }

  private long sourceOf(Symbol name) {
    Template own =
        name.definition() instanceof GlobalFunction defined ? defined.template(heap) : null;
    return own == null ? Word.UNBOUND : own.source();
  }

  private boolean mentions(long tree, String name) {
    return Leaves.of(heap, tree).contains(context.symbols.permanent(name).word());
  }
}
