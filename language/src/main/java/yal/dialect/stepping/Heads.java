package yal.dialect.stepping;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yal.eval.Rule;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.FunctionKinds;
import yal.properties.Kind;
import yal.properties.OtherLambda;
import yal.properties.Properties;
import yal.tools.step.Expression;
import yal.values.Definition;
import yal.values.Symbol;

/** What can be told about a head without running anything. */
final class Heads {
  private static final Set<String> MAPPERS =
      Set.of("MAPCAR", "MAPLIST", "MAPC", "MAP", "MAPCAN", "MAPCON");

  /** The other SUBRs that evaluate or apply an argument, or look up a variable that it names. */
  private static final Set<String> EVALUATORS =
      Set.of(
          "EVAL",
          "EVLIS",
          "APPLY",
          "FUNCALL",
          "ERRORSET",
          "SEARCH",
          "SASSOC",
          "PROP",
          "SET",
          "BOUNDP");

  private static final Map<String, Kind> KINDS =
      Arrays.stream(Kind.values()).collect(Collectors.toMap(Kind::name, kind -> kind));

  private static final int MOST_ALIASES = 10;

  private final YalContext context;
  private final Heap heap;

  Heads(YalContext context) {
    this.context = context;
    heap = context.heap;
  }

  static boolean isMapper(String builtin) {
    return MAPPERS.contains(builtin);
  }

  static boolean usesAlist(String builtin) {
    return MAPPERS.contains(builtin) || EVALUATORS.contains(builtin);
  }

  static @Nullable Kind kindOf(String maker) {
    return KINDS.get(maker);
  }

  /** Empty for anything but a symbol. */
  String nameOf(long word) {
    return Word.isSymbol(word) ? context.symbols.get(word).name() : "";
  }

  /** The name of a builtin that has not been redefined, and else the empty string. */
  String builtinOf(long word) {
    Symbol symbol = Word.isSymbol(word) ? context.symbols.get(word) : null;
    return symbol != null
            && symbol.builtin() != null
            && symbol.builtin().equals(symbol.definition())
        ? symbol.name()
        : "";
  }

  boolean isBuiltin(String name) {
    return builtinOf(context.symbols.permanent(name).word()).equals(name);
  }

  /** LAMBDA or its kin, LABEL or FUNARG, if the list starts so. Else the empty string. */
  String makerOf(long list) {
    String head = Word.isCell(list) ? builtinOf(heap.car(list)) : "";
    return head.equals("LABEL") || head.equals("FUNARG") || kindOf(head) != null ? head : "";
  }

  /** Whether it is the value of a LAMBDA form or its kin. */
  boolean isAnonymous(long word) {
    return nameOf(word).startsWith("#<") && Word.isCell(sourceOf(context.symbols.get(word)));
  }

  /** The EXPR or FEXPR property, or NIL. */
  long sourceOf(Symbol name) {
    Properties properties = Properties.of(context);
    long expr = properties.get(name, properties.expr);
    return expr != Word.NIL ? expr : properties.get(name, properties.fexpr);
  }

  /**
   * The function that an argument of a mapper spells out, and that is applied in place, or UNBOUND.
   */
  long writtenFunction(Expression argument) {
    long form = argument.word();
    if (!argument.isWritten() || !Word.isCell(form) || !Word.isCell(heap.cdr(form))) {
      return Word.UNBOUND;
    }
    if (makerOf(form).equals("LAMBDA")) {
      return context.part(Rule.class) == Rule.FIG_2 ? form : Word.UNBOUND;
    }
    return builtinOf(heap.car(form)).equals("FUNCTION")
            && heap.cdr(heap.cdr(form)) == Word.NIL
            && isBuiltin("FUNARG")
        ? heap.car(heap.cdr(form))
        : Word.UNBOUND;
  }

  /** Whether the function is sure to get the values of its arguments, and nothing else. */
  boolean evaluatesArguments(long function) {
    long head = function;
    for (int left = MOST_ALIASES; left > 0; left--) {
      if (Word.isCell(head)) {
        String maker = makerOf(head);
        return maker.isEmpty()
            ? context.part(Rule.class) == Rule.FIG_1 || builtinOf(heap.car(head)).equals("FUNCTION")
            : !(maker.equals("NLAMBDA") || maker.equals("FLAMBDA") || maker.equals("MLAMBDA"));
      }
      Definition definition = Word.isSymbol(head) ? context.symbols.get(head).definition() : null;
      if (!(definition instanceof FunctionKinds.Alias alias)) {
        return definition instanceof OtherLambda other
            ? other.variety() == Kind.LLAMBDA
            : definition != null && definition.evaluatesArguments();
      }
      head = alias.head().get();
    }
    return false;
  }
}
