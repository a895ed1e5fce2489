package yal.builtins.symbols;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.ArrayList;
import java.util.List;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.LispString;

/** Strings, and the names of symbols. */
public final class Strings {
  private Strings() {}

  @Builtin(names = "STRINGP", takes = "value", help = "Whether the value is a string.")
  @Primitive(inert = true)
  abstract static class Stringp extends SubrBody.Unary {
    @Specialization
    long stringp(long value) {
      return Word.truth(LispString.is(heap, value));
    }
  }

  @Builtin(
      names = "CONCAT STRING-APPEND",
      takes = "atoms...",
      help = "One string of the characters of the strings, symbols and numbers.")
  abstract static class Concat extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long concat(int first) {
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        parts.add(characters(site, stack.get(first + i)));
      }
      return LispString.create(heap, joined(heap, parts));
    }
  }

  @Builtin(names = "STRING-LENGTH", takes = "atom", help = "The number of characters.")
  abstract static class StringLength extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long length(long atom) {
      String text = characters(site, atom);
      return Word.fixnum(text.codePointCount(0, text.length()));
    }
  }

  @Builtin(
      names = "SUBSTRING",
      takes = "atom start [end]",
      help = "The characters from start up to end, counting from 0.")
  abstract static class Substring extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long substring(int first) {
      String text = characters(site, stack.get(first));
      int length = text.codePointCount(0, text.length());
      int start = context.numbers.toCount(stack.get(first + 1));
      int end = count > 2 ? context.numbers.toCount(stack.get(first + 2)) : length;
      if (start > end || end > length) {
        throw Fault.of("{} has no characters from " + start + " up to " + end, stack.get(first));
      }
      return LispString.create(
          heap, text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end)));
    }
  }

  @Builtin(
      names = "STRING-LESSP",
      takes = "a b",
      help = "Whether the characters of atom a sort before those of atom b.")
  abstract static class StringLessp extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long lessp(long a, long b) {
      return Word.truth(characters(site, a).compareTo(characters(site, b)) < 0);
    }
  }

  @Builtin(names = "INTERN", takes = "atom", help = "The symbol that has the atom's characters.")
  abstract static class Intern extends SubrBody.Unary {
    @Specialization
    long intern(long atom) {
      return context.symbols.intern(characters(site, atom)).word();
    }
  }

  @Builtin(names = "GENSYM", takes = "", help = "A new symbol that is EQ to no other.")
  abstract static class Gensym extends SubrBody.Variadic {
    private static final int DIGITS = 5;

    @Specialization
    @TruffleBoundary
    long gensym(@SuppressWarnings("unused") int first) {
      String number = Long.toString(++site.context().gensyms);
      String zeros = "0".repeat(Math.max(0, DIGITS - number.length()));
      return context.symbols.uninterned("G" + zeros + number).word();
    }
  }

  @Builtin(
      names = "EXPLODE",
      takes = "atom",
      help = "The list of the atom's characters, each as a symbol.")
  abstract static class Explode extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long explode(long atom) {
      int list = lists.begin();
      characters(site, atom)
          .codePoints()
          .forEach(c -> lists.add(list, context.symbols.intern(Character.toString(c)).word()));
      return lists.finish(list);
    }
  }

  @Builtin(names = "IMPLODE", takes = "atoms", help = "The symbol that the list of atoms spells.")
  abstract static class Implode extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long implode(long atoms) {
      List<String> parts = new ArrayList<>();
      for (long rest = atoms; lists.continues(atoms, rest, parts.size()); rest = heap.cdr(rest)) {
        parts.add(characters(site, heap.car(rest)));
      }
      return context.symbols.intern(joined(heap, parts)).word();
    }
  }

  /** The text of a string, the name of a symbol or the digits of a number. */
  @TruffleBoundary
  public static String characters(Site site, long atom) {
    if (Word.isCell(atom)) {
      throw Fault.of("{} is not an atom", atom);
    }
    return site.context().printer.atom(atom, false);
  }

  private static String joined(Heap heap, List<String> parts) {
    long length = 0;
    for (String part : parts) {
      length += part.length();
    }
    LispString.makeRoom(heap, length);
    return String.join("", parts);
  }
}
