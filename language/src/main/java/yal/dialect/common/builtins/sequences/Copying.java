package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.dialect.common.builtins.ArrayAccess;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Indexed;
import yal.values.Lists;
import yal.values.WordStack;

/** The functions that move elements without looking at them. */
public final class Copying {
  private Copying() {}

  @Builtin(names = "LENGTH", takes = "sequence", help = "The number of elements.")
  @Primitive(inert = true)
  abstract static class Length extends SubrBody.Unary {
    private final ConditionProfile isList = ConditionProfile.create();

    @Specialization
    long length(long sequence) {
      return Word.fixnum(
          isList.profile(Sequences.isList(sequence))
              ? lists.length(sequence)
              : Sequences.vector(heap, sequence).length());
    }
  }

  @Builtin(
      names = "ELT",
      takes = "sequence index",
      help = "An element of a list or vector, counting from 0.")
  @Primitive(inert = true)
  abstract static class Elt extends SubrBody.Binary {
    private final ConditionProfile isList = ConditionProfile.create();

    @Specialization
    long elt(long sequence, long index) {
      if (isList.profile(Sequences.isList(sequence))) {
        return heap.car(cellAt(context, sequence, index));
      }
      Indexed vector = Sequences.vector(heap, sequence);
      return ArrayAccess.element(vector, ArrayAccess.checked(sequence, index, vector.length()));
    }
  }

  @Builtin(names = "%SET-ELT", takes = "sequence index value", help = "")
  @Primitive(inert = true)
  abstract static class SetElt extends SubrBody.Few {
    private final ConditionProfile isList = ConditionProfile.create();

    @Specialization
    long set(long sequence, long index, long value, long unused) {
      if (isList.profile(Sequences.isList(sequence))) {
        heap.setCar(cellAt(context, sequence, index), value);
      } else {
        Indexed vector = Sequences.vector(heap, sequence);
        ArrayAccess.setElement(
            heap, vector, ArrayAccess.checked(sequence, index, vector.length()), value);
      }
      return value;
    }
  }

  @Builtin(
      names = "SUBSEQ",
      takes = "sequence start [end]",
      help = "A copy of the elements from start up to end.")
  abstract static class Subseq extends SubrBody.Few {
    @Specialization
    long part(long sequence, long start, long end, long unused) {
      return Sequences.part(
          context, sequence, context.numbers.toCount(start), count == 3 ? end : Word.NIL);
    }
  }

  @Builtin(names = "COPY-SEQ", takes = "sequence", help = "A copy.")
  abstract static class CopySeq extends SubrBody.Unary {
    @Specialization
    long copy(long sequence) {
      return Sequences.part(context, sequence, 0, Word.NIL);
    }
  }

  @Builtin(
      names = "REVERSE",
      takes = "sequence",
      help = "A new sequence with the elements backwards.")
  abstract static class Reverse extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long reverse(long sequence) {
      return Sequences.isList(sequence)
          ? lists.reverseOnto(sequence, lists.length(sequence), Word.NIL)
          : turn(Sequences.vector(heap, Sequences.part(context, sequence, 0, Word.NIL)));
    }
  }

  @Builtin(names = "NREVERSE", takes = "sequence", help = "REVERSE by changing the sequence.")
  @Primitive(inert = true)
  abstract static class Nreverse extends SubrBody.Unary {
    /** A list keeps its first cell, as in CLISP, so a variable that holds it sees all elements. */
    @Specialization
    @TruffleBoundary
    long reverse(long sequence) {
      if (!Sequences.isList(sequence)) {
        return turn(Sequences.vector(heap, sequence));
      }
      long[] elements = new long[lists.length(sequence)];
      long rest = sequence;
      for (int i = 0; i < elements.length; i++, rest = heap.cdr(rest)) {
        elements[i] = heap.car(rest);
      }
      rest = sequence;
      for (int i = elements.length - 1; i >= 0; i--, rest = heap.cdr(rest)) {
        heap.setCar(rest, elements[i]);
      }
      return sequence;
    }
  }

  @Builtin(
      names = "FILL",
      takes = "sequence item &key start end",
      help = "Stores the item in each element.")
  static final class Fill extends KeywordBody {
    @CompilationFinal private int start;
    @CompilationFinal private int end;

    @Override
    protected void declare() {
      start = keyword("start");
      end = keyword("end");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      fill(
          get(first, 0),
          get(first, 1),
          Sequences.start(context, given(first, start)),
          get(first, end));
      return get(first, 0);
    }

    @TruffleBoundary
    private void fill(long sequence, long item, int from, long to) {
      int elements = Sequences.count(context, sequence, from, to);
      if (!Sequences.isList(sequence)) {
        Sequences.vector(heap, sequence).fill(from, from + elements, item);
        return;
      }
      long rest = Sequences.tail(context, sequence, from, Word.NIL);
      for (int i = 0; i < elements; i++, rest = heap.cdr(rest)) {
        heap.setCar(rest, item);
      }
    }
  }

  @Builtin(
      names = "REPLACE",
      takes = "target source &key start1 end1 start2 end2",
      help = "Stores the source's elements in the target.")
  @SuppressWarnings("NullAway.Init")
  static final class Replace extends KeywordBody {
    @Child private Walk target;
    @Child private Walk source;

    @Override
    protected void declare() {
      target = new Walk(this, 0, "1");
      source = new Walk(this, 1, "2");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      replace(first);
      return get(first, 0);
    }

    @TruffleBoundary
    private void replace(int first) {
      Walk.Cursor to = target.open(first, false);
      Walk.Cursor from = source.open(first, false);
      int start = to.index;
      if (to.vector != null && from.vector != null) {
        to.vector.copy(from.vector, from.index, start, Math.min(to.left, from.left));
        return;
      }
      // All are read before any is stored, since two lists may share their cells.
      WordStack elements = new WordStack();
      while (target.hasMore(first, to) && source.hasMore(first, from)) {
        if (elements.size() > heap.pathLimit() && to.vector == null && from.vector == null) {
          throw Lists.circular(get(first, 0));
        }
        elements.push(source.element(first, from));
        target.advance(first, to);
        source.advance(first, from);
      }
      long rest = to.vector == null ? Sequences.tail(context, get(first, 0), start, Word.NIL) : 0;
      for (int i = 0; i < elements.size(); i++) {
        if (to.vector != null) {
          to.vector.set(start + i, elements.get(i));
        } else {
          heap.setCar(rest, elements.get(i));
          rest = heap.cdr(rest);
        }
      }
    }
  }

  private static long cellAt(YalContext context, long list, long index) {
    long rest = list;
    for (int left = context.numbers.toCount(index); left > 0 && Lists.hasMore(rest); left--) {
      rest = context.heap.cdr(rest);
      context.interrupts.pollAt(left);
    }
    if (!Lists.hasMore(rest)) {
      CompilerDirectives.transferToInterpreter();
      throw ArrayAccess.noIndex(index, list, context.lists.length(list));
    }
    return rest;
  }

  private static long turn(Indexed vector) {
    for (int low = 0, high = vector.length() - 1; low < high; low++, high--) {
      long element = vector.get(low);
      vector.set(low, vector.get(high));
      vector.set(high, element);
    }
    return vector.word();
  }
}
