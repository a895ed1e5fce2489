package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.builtins.TableFunctions;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.ErrorCode;
import yal.values.Fault;

/**
 * Applies :KEY, :TEST and :TEST-NOT, or the predicate of a function whose name ends in -IF or
 * -IF-NOT. Any of that may collect.
 */
final class Matcher extends Node {
  private final KeywordBody body;
  private final YalContext context;
  private final int test;
  private final int testNot;
  private final int key;
  private final boolean hasPredicate;
  private final boolean isNegated;
  @Child private FunctionCaller tester;
  @Child private FunctionCaller keyFunction;

  Matcher(KeywordBody body) {
    this.body = body;
    context = body.context();
    test = body.keyword("test");
    testNot = body.keyword("test-not");
    key = body.keyword("key");
    hasPredicate = hasPredicate(body.name());
    isNegated = body.name().endsWith("-IF-NOT");
    tester = body.caller(hasPredicate ? 1 : 2);
    keyFunction = body.caller(1);
  }

  static boolean hasPredicate(String name) {
    return name.endsWith("-IF") || name.endsWith("-IF-NOT");
  }

  /** Whether the element goes with the item or predicate that is argument number {@code wanted}. */
  boolean matches(VirtualFrame frame, int first, int wanted, long element) {
    long value = keyOf(frame, first, element);
    if (hasPredicate) {
      return (tester.call(frame, body.get(first, wanted), value) == Word.NIL) == isNegated;
    }
    return areSame(frame, first, body.get(first, wanted), value);
  }

  boolean hasKey(int first) {
    return body.get(first, key) != Word.NIL;
  }

  long keyOf(VirtualFrame frame, int first, long element) {
    return hasKey(first) ? keyFunction.call(frame, body.get(first, key), element) : element;
  }

  boolean areSame(VirtualFrame frame, int first, long a, long b) {
    long holds = body.get(first, test);
    if (holds != Word.NIL && body.get(first, testNot) != Word.NIL) {
      throw Fault.of(ErrorCode.F2, "a call cannot have both :TEST and :TEST-NOT");
    }
    long function = holds != Word.NIL ? holds : body.get(first, testNot);
    if (function == Word.NIL) {
      return Sameness.eql(context, a, b);
    }
    return (tester.call(frame, function, a, b) != Word.NIL) == (holds != Word.NIL);
  }

  /** The test, if it is one that a hash table can apply. */
  @Nullable Sameness sameness(int first) {
    if (body.get(first, test) != Word.NIL) {
      return TableFunctions.samenessOf(context, body.get(first, test));
    }
    return body.get(first, testNot) == Word.NIL ? Sameness.EQL : null;
  }
}
