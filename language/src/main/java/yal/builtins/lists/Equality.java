package yal.builtins.lists;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Complexes;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.WordStack;

/** EQUAL, without recursion. It allocates no cells. */
public final class Equality {
  private Equality() {}

  public static boolean holds(YalContext context, long a, long b) {
    if (a == b) {
      return true;
    }
    if (Word.isSymbol(a) || Word.isSymbol(b) || Word.areFixnums(a, b) || Word.isCharacter(a)) {
      return false;
    }
    return compare(context, a, b);
  }

  @TruffleBoundary
  private static boolean compare(YalContext context, long first, long second) {
    Heap heap = context.heap;
    WordStack pending = null;
    long a = first;
    long b = second;
    // A path that is longer than the heap is large has gone round in a circle.
    for (long depth = 0; ; depth++) {
      context.interrupts.poll();
      if (a != b && Word.isCell(a) && Word.isCell(b)) {
        if (depth > heap.pathLimit()) {
          throw Fault.of("{} is circular, so EQUAL would never finish", first);
        }
        long carA = heap.car(a);
        long carB = heap.car(b);
        a = heap.cdr(a);
        b = heap.cdr(b);
        if (carA != carB && Word.isCell(carA) && Word.isCell(carB)) {
          pending = pending == null ? new WordStack() : pending;
          pending.push(depth);
          pending.push(a);
          pending.push(b);
          a = carA;
          b = carB;
        } else if (!atomsAreEqual(context, carA, carB)) {
          return false;
        }
      } else if (!atomsAreEqual(context, a, b)) {
        return false;
      } else if (pending == null || pending.isEmpty()) {
        return true;
      } else {
        b = pending.pop();
        a = pending.pop();
        depth = pending.pop();
      }
    }
  }

  private static boolean atomsAreEqual(YalContext context, long a, long b) {
    if (a == b || Word.areFixnums(a, b)) {
      return a == b;
    }
    if (Word.isNumber(a) && Word.isNumber(b)) {
      return context.arithmetic.areEqual(a, b);
    }
    if (!Word.isObject(a) || !Word.isObject(b)) {
      return Complexes.areBoth(a, b) && context.arithmetic.haveEqualParts(a, b);
    }
    HeapObject other = context.heap.object(b);
    return context.heap.object(a) instanceof LispString string
        ? other instanceof LispString otherString && string.hasSameCharacters(otherString)
        : context.heap.object(a).equals(other);
  }
}
