package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.clos.ObjectSystem;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.packages.StandardNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.ComputedCallNode;
import yal.dialect.common.runtime.NamedCallNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * TYPEP of a quoted type, as TYPECASE and CHECK-TYPE write it. The type is taken apart here, once,
 * into predicates and comparisons. It must mean what types.lisp takes it to mean.
 */
final class TypeTests {
  private static final NodeBuilder TRUE = NodeBuilder.constant(Word.T);
  private static final NodeBuilder FALSE = NodeBuilder.constant(Word.NIL);

  /** Anything deeper, and any longer list of types or members, is left to TYPEP. */
  private static final int LARGEST = 24;

  /** The most bits that a fixnum has besides its sign. */
  private static final int FIXNUM_BITS = Long.SIZE - 2;

  private final CommonRuntime runtime;
  private final boolean isInternal;

  private TypeTests(CompilationUnit unit) {
    runtime = unit.runtime;
    isInternal = unit.isInternal;
  }

  /** Null unless the type is quoted. */
  static @Nullable NodeBuilder builder(OperatorCall call) {
    return onValue(call, true, (_, test) -> test);
  }

  /** The same for the library's %REQUIRE, which gives the value or else signals an error. */
  static @Nullable NodeBuilder requirement(OperatorCall call) {
    return onValue(
        call,
        false,
        (value, test) ->
            NodeBuilder.choice(test, value, call("%WRONG-TYPE", value, call.builder(1))));
  }

  private static @Nullable NodeBuilder onValue(
      OperatorCall call, boolean isAlone, BinaryOperator<NodeBuilder> ofValueAndTest) {
    if (call.count() != 2 || !call.get(1).startsWith("QUOTE")) {
      return null;
    }
    List<Syntax> quotation = call.get(1).elements();
    if (quotation.size() != 2) {
      return null;
    }
    Syntax type = quotation.getLast();
    TypeTests tests = new TypeTests(type.unit());
    NodeBuilder value =
        Analyzer.operands(call.arguments().subList(0, 1), call.environment()).getFirst();
    NodeBuilder predicate = isAlone ? tests.predicate(type, value) : null;
    if (predicate != null) {
      return predicate;
    }
    Binder binder = new Binder(call.environment(), List.of());
    NodeBuilder kept = binder.keep(value);
    return binder.finish((_, _) -> ofValueAndTest.apply(kept, tests.test(type, kept, 0)));
  }

  /** Gives T or NIL. The value may be evaluated any number of times. */
  private NodeBuilder test(Syntax type, NodeBuilder value, int depth) {
    List<Syntax> arguments = type.isCell() ? partsOf(type.rest()) : List.of();
    if (arguments == null || depth > LARGEST) {
      return call("TYPEP", value, NodeBuilder.quoted(type));
    }
    NodeBuilder test = type.isCell() ? compound(type, arguments, value, depth) : named(type, value);
    if (test == null) {
      test = ranged(type.isCell() ? type.first().name() : type.name(), arguments, value);
    }
    return test != null ? test : linkedLater(type, value);
  }

  /** What a name stands for may not be known yet, and may change. */
  private NodeBuilder linkedLater(Syntax type, NodeBuilder value) {
    if (isInternal) {
      return call("TYPEP", value, NodeBuilder.quoted(type));
    }
    List<NodeBuilder> values = List.of(call("%LINKED-TYPE-TEST", NodeBuilder.quoted(type)), value);
    return destination ->
        new ComputedCallNode(destination, NodeBuilder.arguments(values, destination));
  }

  /** A test that evaluates the value just once, so that it needs no variable. */
  private @Nullable NodeBuilder predicate(Syntax type, NodeBuilder value) {
    String name = type.name();
    return switch (name) {
      case "NULL", "ATOM" -> call(name, value);
      case "SYMBOL", "KEYWORD", "LIST", "CONS", "CHARACTER", "STRING", "VECTOR", "ARRAY" ->
          call(name + "P", value);
      case "NUMBER", "COMPLEX", "REAL", "FLOAT", "RATIONAL", "INTEGER" -> call(name + "P", value);
      case "FUNCTION", "STREAM", "PATHNAME" -> call(name + "P", value);
      case "HASH-TABLE", "SIMPLE-VECTOR", "SIMPLE-STRING", "BIT-VECTOR" -> call(name + "-P", value);
      case "BASE-CHAR" -> call("CHARACTERP", value);
      case "FIXNUM" -> call("%FIXNUM-P", value);
      default -> type.isSymbol() ? ofClass(type, value) : null;
    };
  }

  private @Nullable NodeBuilder named(Syntax type, NodeBuilder value) {
    return switch (type.name()) {
      case "T" -> TRUE;
      case "NIL", "EXTENDED-CHAR" -> FALSE;
      case "BIGNUM" -> all(call("INTEGERP", value), not(call("%FIXNUM-P", value)));
      case "RATIO" -> all(call("RATIONALP", value), not(call("INTEGERP", value)));
      case "BIT" -> between(0, value, 1);
      case "BOOLEAN" -> any(List.of(not(value), call("EQ", value, TRUE)));
      case "SEQUENCE" -> any(List.of(call("LISTP", value), call("VECTORP", value)));
      default -> predicate(type, value);
    };
  }

  private @Nullable NodeBuilder ofClass(Syntax name, NodeBuilder value) {
    if (runtime.structTypes.containsKey(name.symbol())) {
      return call("%STRUCTURE-IS", value, NodeBuilder.quoted(name));
    }
    boolean isOwnClass =
        !isInternal
            && ObjectSystem.of(runtime.context).classNamed(name.symbol()) != Word.NIL
            && !StandardNames.has(name.name());
    return isOwnClass ? call("%CLASS-TYPEP", value, NodeBuilder.quoted(name)) : null;
  }

  private @Nullable NodeBuilder compound(
      Syntax type, List<Syntax> arguments, NodeBuilder value, int depth) {
    String name = type.first().name();
    int count = arguments.size();
    List<NodeBuilder> tests = new ArrayList<>();
    if (name.equals("AND") || name.equals("OR") || (name.equals("NOT") && count == 1)) {
      arguments.forEach(part -> tests.add(test(part, value, depth + 1)));
      return name.equals("AND") ? all(tests) : name.equals("OR") ? any(tests) : not(any(tests));
    }
    if (name.equals("MEMBER") || (name.equals("EQL") && count == 1)) {
      arguments.forEach(member -> tests.add(call("EQL", value, NodeBuilder.quoted(member))));
      return any(tests);
    }
    if (name.equals("SATISFIES") && count == 1 && arguments.getFirst().isSymbol()) {
      Symbol predicate = arguments.getFirst().symbol();
      return any(
          List.of(
              destination ->
                  new NamedCallNode(
                      destination,
                      predicate,
                      isInternal,
                      NodeBuilder.arguments(List.of(value), destination))));
    }
    if ((name.equals("CONS") && count <= 2) || (name.equals("COMPLEX") && count <= 1)) {
      List<String> parts =
          name.equals("CONS") ? List.of("CAR", "CDR") : List.of("REALPART", "IMAGPART");
      tests.add(call(name + "P", value));
      for (int i = 0; i < parts.size(); i++) {
        Syntax part = given(arguments, name.equals("CONS") ? i : 0);
        if (part != null) {
          tests.add(test(part, call(parts.get(i), value), depth + 1));
        }
      }
      return all(tests);
    }
    return null;
  }

  /** The types of numbers and arrays, whose arguments may all be left out. */
  private @Nullable NodeBuilder ranged(String name, List<Syntax> arguments, NodeBuilder value) {
    Syntax first = given(arguments, 0);
    Syntax second = given(arguments, 1);
    if (arguments.size() > 2) {
      return null;
    }
    boolean takesOne = arguments.size() < 2;
    return switch (name) {
      case "INTEGER" ->
          bounded(
              call(isFixnum(first) && isFixnum(second) ? "%FIXNUM-P" : "INTEGERP", value),
              first,
              value,
              second);
      case "REAL", "RATIONAL", "FLOAT" -> bounded(call(name + "P", value), first, value, second);
      case "SINGLE-FLOAT", "SHORT-FLOAT" ->
          bounded(call("%SINGLE-FLOAT-P", value), first, value, second);
      case "DOUBLE-FLOAT", "LONG-FLOAT" ->
          bounded(call("%DOUBLE-FLOAT-P", value), first, value, second);
      case "MOD" -> takesOne && size(first) > 0 ? between(0, value, size(first) - 1) : null;
      case "UNSIGNED-BYTE", "SIGNED-BYTE" ->
          takesOne ? ofBits(first, name.equals("SIGNED-BYTE"), value) : null;
      case "ARRAY", "SIMPLE-ARRAY" -> ofArray(name, first, second, value);
      case "VECTOR" -> ofLength(holding(name, first, 1, value), second, value);
      case "STRING", "SIMPLE-STRING", "SIMPLE-VECTOR", "BIT-VECTOR" ->
          takesOne
              ? ofLength(call(name + (name.contains("-") ? "-P" : "P"), value), first, value)
              : null;
      case "BASE-STRING", "SIMPLE-BASE-STRING" ->
          takesOne ? ofLength(shaped(name, ElementType.CHARACTER, 1, value), first, value) : null;
      case "SIMPLE-BIT-VECTOR" ->
          takesOne ? ofLength(shaped(name, ElementType.BIT, 1, value), first, value) : null;
      default -> null;
    };
  }

  private @Nullable NodeBuilder bounded(
      NodeBuilder kind, @Nullable Syntax low, NodeBuilder value, @Nullable Syntax high) {
    NodeBuilder above = within(">", low, value);
    NodeBuilder below = within("<", high, value);
    return above == null || below == null ? null : all(kind, above, below);
  }

  private @Nullable NodeBuilder within(String order, @Nullable Syntax bound, NodeBuilder value) {
    if (bound == null) {
      return TRUE;
    }
    boolean isExclusive = bound.isCell() && bound.rest().isNil();
    Syntax limit = isExclusive ? bound.first() : bound;
    return Word.isNumber(limit.word())
        ? call(isExclusive ? order : order + "=", value, NodeBuilder.quoted(limit))
        : null;
  }

  private static @Nullable NodeBuilder ofBits(
      @Nullable Syntax width, boolean isSigned, NodeBuilder value) {
    NodeBuilder kind = all(call("INTEGERP", value), isSigned ? TRUE : not(call("MINUSP", value)));
    if (width == null || size(width) <= 0) {
      return width == null ? kind : null;
    }
    long bits = size(width) - (isSigned ? 1 : 0);
    return bits <= FIXNUM_BITS
        ? between(isSigned ? -(1L << bits) : 0, value, (1L << bits) - 1)
        : all(kind, call("<=", call("INTEGER-LENGTH", value), integer(bits)));
  }

  private @Nullable NodeBuilder ofArray(
      String name, @Nullable Syntax element, @Nullable Syntax dimensions, NodeBuilder value) {
    if (dimensions == null || size(dimensions) >= 0) {
      return holding(name, element, size(dimensions), value);
    }
    List<Syntax> sizes = partsOf(dimensions);
    NodeBuilder test = sizes == null ? null : holding(name, element, sizes.size(), value);
    for (int axis = 0; sizes != null && axis < sizes.size(); axis++) {
      test = along(axis, test, given(sizes, axis), value);
    }
    return test;
  }

  private static @Nullable NodeBuilder ofLength(
      @Nullable NodeBuilder kind, @Nullable Syntax length, NodeBuilder value) {
    return along(0, kind, length, value);
  }

  private static @Nullable NodeBuilder along(
      int axis, @Nullable NodeBuilder kind, @Nullable Syntax size, NodeBuilder value) {
    if (kind == null || size == null || size(size) < 0) {
      return size == null ? kind : null;
    }
    return all(
        kind, call("EQ", call("ARRAY-DIMENSION", value, integer(axis)), integer(size(size))));
  }

  /** Null if only SUBTYPEP can upgrade the element type. */
  private @Nullable NodeBuilder holding(
      String name, @Nullable Syntax element, long rank, NodeBuilder value) {
    ElementType upgraded = element == null ? null : ElementType.of(runtime.context, element.word());
    return element != null && upgraded == null ? null : shaped(name, upgraded, rank, value);
  }

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  private static NodeBuilder shaped(
      String name, @Nullable ElementType element, long rank, NodeBuilder value) {
    return all(
        call("%ARRAY-IS", value, integer(element == null ? -1 : element.ordinal()), integer(rank)),
        name.startsWith("SIMPLE-") ? call("%SIMPLE-P", value) : TRUE);
  }

  /** Null unless it is a short and proper list. */
  private static @Nullable List<Syntax> partsOf(Syntax list) {
    Syntax rest = list;
    for (int i = 0; i < LARGEST && rest.isCell(); i++) {
      rest = rest.rest();
    }
    return rest.isNil() ? list.elements() : null;
  }

  /** Null for an argument that is left out or is *. */
  private static @Nullable Syntax given(List<Syntax> arguments, int index) {
    return index < arguments.size() && !arguments.get(index).name().equals("*")
        ? arguments.get(index)
        : null;
  }

  private static boolean isFixnum(@Nullable Syntax part) {
    return part != null && Word.isFixnum(part.word());
  }

  /** Negative unless it is a natural fixnum. */
  private static long size(@Nullable Syntax part) {
    return part != null && isFixnum(part) ? Word.fixnumValue(part.word()) : -1;
  }

  private static NodeBuilder between(long low, NodeBuilder value, long high) {
    return all(
        call("%FIXNUM-P", value),
        call(">=", value, integer(low)),
        call("<=", value, integer(high)));
  }

  private static NodeBuilder all(NodeBuilder... tests) {
    return all(List.of(tests));
  }

  private static NodeBuilder all(List<NodeBuilder> tests) {
    NodeBuilder rest = TRUE;
    for (NodeBuilder test : tests.reversed()) {
      if (!test.equals(TRUE)) {
        rest = rest.equals(TRUE) ? test : NodeBuilder.choice(test, rest, FALSE);
      }
    }
    return rest;
  }

  private static NodeBuilder any(List<NodeBuilder> tests) {
    NodeBuilder rest = FALSE;
    for (NodeBuilder test : tests.reversed()) {
      rest = NodeBuilder.choice(test, TRUE, rest);
    }
    return rest;
  }

  private static NodeBuilder not(NodeBuilder test) {
    return call("NULL", test);
  }

  private static NodeBuilder integer(long value) {
    return NodeBuilder.constant(Word.fixnum(value));
  }

  private static NodeBuilder call(String builtin, NodeBuilder... arguments) {
    return NodeBuilder.builtin(builtin, List.of(arguments));
  }
}
