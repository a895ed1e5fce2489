package yal.builtins.lists;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Lists;

/** Functions that walk along the top level of lists. */
public final class ListFunctions {
  private ListFunctions() {}

  @Builtin(names = "LENGTH", takes = "list", help = "The number of elements.")
  @Primitive(inert = true)
  abstract static class Length extends SubrBody.Unary {
    @Specialization
    long length(long list) {
      return Word.fixnum(lists.length(list));
    }
  }

  @Builtin(names = "APPEND", takes = "lists...", help = "The lists joined; the last is not copied.")
  abstract static class Append extends SubrBody.Variadic implements SubrBody.AnyCount {
    @Specialization
    long append(int first) {
      return apply(context, first, count);
    }

    @Override
    public long apply(YalContext context, int first, int count) {
      return context.lists.appendAll(first, count);
    }
  }

  @Builtin(names = "NCONC CONC", takes = "lists...", help = "Joins the lists by changing them.")
  abstract static class Nconc extends SubrBody.Variadic implements SubrBody.AnyCount {
    @Specialization
    long nconc(int first) {
      return apply(context, first, count);
    }

    @Override
    public long apply(YalContext context, int first, int count) {
      return context.lists.nconc(first, count);
    }
  }

  @Builtin(names = "REVERSE", takes = "list", help = "A new list with the elements backwards.")
  abstract static class Reverse extends SubrBody.Unary {
    @Specialization
    long reverse(long list) {
      return lists.reverseOnto(list, lists.length(list), Word.NIL);
    }
  }

  @Builtin(names = "LAST", takes = "list", help = "The last cell of the list.")
  @Primitive(inert = true)
  abstract static class Last extends SubrBody.Unary {
    @Specialization
    long last(long list) {
      return Lists.hasMore(list) ? lists.lastCell(list) : Word.NIL;
    }
  }

  @Builtin(names = "NTHCDR", takes = "n list", help = "The list without its first n elements.")
  @Primitive(inert = true)
  abstract static class Nthcdr extends SubrBody.Binary {
    @Specialization
    long nthcdr(long n, long list) {
      return drop(context, n, list);
    }
  }

  @Builtin(names = "NTH", takes = "n list", help = "Element number n, counting from 0, or NIL.")
  @Primitive(inert = true)
  abstract static class Nth extends SubrBody.Binary {
    @Specialization
    long nth(long n, long list) {
      return lists.car(drop(context, n, list));
    }
  }

  @Builtin(
      names = "MEMBER",
      takes = "value list",
      help = "The tail that starts with an element EQUAL to the value, or NIL.")
  @Primitive(inert = true)
  abstract static class Member extends SubrBody.Binary {
    @Specialization
    long member(long value, long list) {
      return findMember(context, value, list);
    }
  }

  @Builtin(names = "MEMQ", takes = "value list", help = "MEMBER by EQ.")
  @Primitive(inert = true)
  abstract static class Memq extends SubrBody.Binary {
    @Specialization
    long memq(long value, long list) {
      long rest = list;
      for (int steps = 0; lists.continues(list, rest, steps) && heap.car(rest) != value; steps++) {
        rest = heap.cdr(rest);
      }
      return rest;
    }
  }

  @Builtin(
      names = "ASSOC",
      takes = "key pairs",
      help = "The first pair whose CAR is EQUAL to the key, or NIL.")
  @Primitive(inert = true)
  abstract static class Assoc extends SubrBody.Binary {
    @Specialization
    long assoc(long key, long pairs) {
      return findPair(context, key, pairs);
    }
  }

  @Builtin(
      names = "PAIR",
      takes = "keys values",
      help = "The list of pairs (key . value), in order. The lists must be equally long.")
  abstract static class Pair extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long pair(int keys) {
      int values = keys + 1;
      int surplus = lists.length(stack.get(values)) - lists.length(stack.get(keys));
      if (surplus != 0) {
        ErrorCode code = surplus > 0 ? ErrorCode.F2 : ErrorCode.F3;
        throw Fault.of(code, "{} and {} differ in length", stack.get(keys), stack.get(values));
      }
      int pairs = lists.begin();
      while (stack.get(keys) != Word.NIL) {
        lists.add(pairs, heap.cons(heap.car(stack.get(keys)), heap.car(stack.get(values))));
        stack.set(keys, heap.cdr(stack.get(keys)));
        stack.set(values, heap.cdr(stack.get(values)));
      }
      return lists.finish(pairs);
    }
  }

  @Builtin(
      names = "EFFACE",
      takes = "value list",
      help = "Takes the first element EQUAL to the value out of the list, by changing it.")
  abstract static class Efface extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long efface(long value, long list) {
      long previous = Word.NIL;
      long rest = list;
      for (int steps = 0; lists.continues(list, rest, steps); steps++) {
        if (Equality.holds(context, value, heap.car(rest))) {
          if (previous == Word.NIL) {
            return heap.cdr(rest);
          }
          heap.replaceCdr(previous, heap.cdr(rest));
          return list;
        }
        previous = rest;
        rest = heap.cdr(rest);
      }
      return list;
    }
  }

  public static long findMember(YalContext context, long value, long list) {
    long rest = list;
    for (int steps = 0; context.lists.continues(list, rest, steps); steps++) {
      if (Equality.holds(context, value, context.heap.car(rest))) {
        return rest;
      }
      rest = context.heap.cdr(rest);
    }
    return Word.NIL;
  }

  static long findPair(YalContext context, long key, long pairs) {
    long rest = pairs;
    for (int steps = 0; context.lists.continues(pairs, rest, steps); steps++) {
      long pair = context.heap.car(rest);
      if (Lists.hasMore(pair) && Equality.holds(context, key, context.heap.car(pair))) {
        return pair;
      }
      rest = context.heap.cdr(rest);
    }
    return Word.NIL;
  }

  private static long drop(YalContext context, long n, long list) {
    long rest = list;
    for (int left = context.numbers.toCount(n); left > 0 && Lists.hasMore(rest); left--) {
      rest = context.heap.cdr(rest);
      context.interrupts.pollAt(left);
    }
    return rest;
  }
}
