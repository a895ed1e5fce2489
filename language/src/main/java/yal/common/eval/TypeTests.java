package yal.common.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;

/** TYPEP of a quoted type that a predicate stands for, as TYPECASE and CHECK-TYPE write it. */
final class TypeTests {
  private TypeTests() {}

  /** Null if the type has to be taken apart at run time. */
  static @Nullable Plan plan(Use use) {
    if (use.count() != 2 || !use.get(1).startsWith("QUOTE")) {
      return null;
    }
    List<Syntax> quotation = use.get(1).elements();
    if (quotation.size() != 2 || !isSimple(quotation.getLast(), 0)) {
      return null;
    }
    Plan value = Analyzer.operands(use.arguments().subList(0, 1), use.environment()).getFirst();
    if (!quotation.getLast().isCell()) {
      return test(quotation.getLast(), value);
    }
    Binder binder = new Binder(use.environment(), List.of());
    Plan kept = binder.keep(value);
    return binder.finish((_, _) -> test(quotation.getLast(), kept));
  }

  private static boolean isSimple(Syntax type, int depth) {
    if (!type.isCell()) {
      World world = type.unit().world;
      return type.isSymbol()
          && (predicateOf(type.name()) != null || world.structTypes.containsKey(type.symbol()));
    }
    if (depth > 3 || !type.startsWith("OR")) {
      return false;
    }
    for (Syntax part : type.rest().elements()) {
      if (!isSimple(part, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private static Plan test(Syntax type, Plan value) {
    if (type.isCell()) {
      Plan any = Plan.constant(Word.NIL);
      for (Syntax part : type.rest().elements().reversed()) {
        any = Plan.choice(test(part, value), Plan.constant(Word.T), any);
      }
      return any;
    }
    String predicate = predicateOf(type.name());
    return predicate != null
        ? Plan.builtin(predicate, List.of(value))
        : Plan.builtin("%STRUCTURE-IS", List.of(value, Plan.quoted(type)));
  }

  private static @Nullable String predicateOf(String type) {
    return switch (type) {
      case "NULL", "ATOM" -> type;
      case "SYMBOL", "KEYWORD", "LIST", "CONS", "NUMBER", "REAL", "INTEGER", "RATIONAL" ->
          type + "P";
      case "FLOAT", "CHARACTER", "STRING", "VECTOR", "ARRAY", "FUNCTION", "STREAM" -> type + "P";
      case "HASH-TABLE", "SIMPLE-VECTOR", "SIMPLE-STRING" -> type + "-P";
      case "FIXNUM" -> "%FIXNUM-P";
      default -> null;
    };
  }
}
