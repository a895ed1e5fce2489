package yal.dialect.common.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.clos.ObjectSystem;
import yal.dialect.common.packages.StandardNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;

/** TYPEP of a quoted type that a predicate stands for, as TYPECASE and CHECK-TYPE write it. */
final class TypeTests {
  private TypeTests() {}

  /** Null if the type has to be taken apart at run time. */
  static @Nullable NodeBuilder builder(OperatorCall call) {
    if (call.count() != 2 || !call.get(1).startsWith("QUOTE")) {
      return null;
    }
    List<Syntax> quotation = call.get(1).elements();
    if (quotation.size() != 2 || !isSimple(quotation.getLast(), 0)) {
      return null;
    }
    NodeBuilder value =
        Analyzer.operands(call.arguments().subList(0, 1), call.environment()).getFirst();
    if (!quotation.getLast().isCell()) {
      return test(quotation.getLast(), value);
    }
    Binder binder = new Binder(call.environment(), List.of());
    NodeBuilder kept = binder.keep(value);
    return binder.finish((_, _) -> test(quotation.getLast(), kept));
  }

  private static boolean isSimple(Syntax type, int depth) {
    if (!type.isCell()) {
      CommonRuntime runtime = type.unit().runtime;
      return type.isSymbol()
          && (predicateOf(type.name()) != null
              || runtime.structTypes.containsKey(type.symbol())
              || isOwnClass(type));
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

  private static NodeBuilder test(Syntax type, NodeBuilder value) {
    if (type.isCell()) {
      NodeBuilder any = NodeBuilder.constant(Word.NIL);
      for (Syntax part : type.rest().elements().reversed()) {
        any = NodeBuilder.choice(test(part, value), NodeBuilder.constant(Word.T), any);
      }
      return any;
    }
    String predicate = predicateOf(type.name());
    return predicate != null
        ? NodeBuilder.builtin(predicate, List.of(value))
        : NodeBuilder.builtin(
            isOwnClass(type) ? "%CLASS-TYPEP" : "%STRUCTURE-IS",
            List.of(value, NodeBuilder.quoted(type)));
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

  private static boolean isOwnClass(Syntax type) {
    CommonRuntime runtime = type.unit().runtime;
    return !type.unit().isInternal
        && !runtime.structTypes.containsKey(type.symbol())
        && ObjectSystem.of(runtime.context).classNamed(type.symbol()) != Word.NIL
        && !StandardNames.has(type.name());
  }
}
