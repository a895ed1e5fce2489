package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import yal.builtins.symbols.Strings;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.syntax.NumberSyntax;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;

/**
 * Appendix F's character functions. A character is a digit's number or a symbol of one letter, and
 * a full word of a print name is a string.
 */
final class Characters {
  private static final int WORD_LENGTH = 6;
  private static final int BUFFER_LENGTH = 120;

  private Characters() {}

  @Builtin(names = "PACK", takes = "character", help = "Adds the character to the buffer; NIL.")
  abstract static class Pack extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long pack(long character) {
      String text = Strings.characters(site, character);
      StringBuilder buffer = Monitor.of(site).buffer;
      if (text.codePointCount(0, text.length()) != 1) {
        throw Fault.of("{} is not a character", character);
      }
      if (buffer.length() >= BUFFER_LENGTH) {
        throw Fault.of("the buffer holds at most " + BUFFER_LENGTH + " characters");
      }
      buffer.append(text);
      return Word.NIL;
    }
  }

  @Builtin(names = "CLEARBUFF", takes = "", help = "Empties the buffer; NIL.")
  abstract static class Clearbuff extends SubrBody.Variadic {
    @Specialization
    long clear(@SuppressWarnings("unused") int first) {
      takeBuffer(site);
      return Word.NIL;
    }
  }

  @Builtin(
      names = "MKNAM",
      takes = "",
      help = "Empties the buffer; its characters as a print name.")
  abstract static class Mknam extends SubrBody.Variadic {
    @Specialization
    long mknam(@SuppressWarnings("unused") int first) {
      return fullWords(context, takeBuffer(site));
    }
  }

  @Builtin(names = "NUMOB", takes = "", help = "Empties the buffer; the number that it spelt.")
  abstract static class Numob extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long numob(@SuppressWarnings("unused") int first) {
      String text = takeBuffer(site);
      String decimal = AtomSyntax.decimal(text);
      if (decimal == null) {
        throw Fault.of(ErrorCode.I3, "the buffer held " + text + ", which is not a number");
      }
      return NumberSyntax.isInteger(decimal)
          ? context.numbers.integer(new BigInteger(decimal))
          : context.numbers.floating(Double.parseDouble(decimal));
    }
  }

  @Builtin(names = "INTERN", takes = "print-name", help = "The symbol that has the print name.")
  abstract static class Intern extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long intern(long words) {
      StringBuilder text = new StringBuilder();
      long rest = words;
      for (int left = lists.length(words); left > 0; left--, rest = heap.cdr(rest)) {
        text.append(fullWord(heap, heap.car(rest)));
      }
      return context.symbols.intern(text.toString()).word();
    }
  }

  @Builtin(
      names = "UNPACK",
      takes = "full-word",
      help = "The characters in one word of a print name.")
  abstract static class Unpack extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long unpack(long word) {
      String text = fullWord(heap, word);
      int list = lists.begin();
      text.codePoints().forEach(c -> lists.add(list, character(context, c)));
      return lists.finish(list);
    }
  }

  @Builtin(
      names = "LITER DIGIT OPCHAR DASH",
      takes = "character",
      help = "Whether it is a letter; a digit; one of + - / * =; a minus sign.")
  abstract static class Classify extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long classify(long character) {
      String text = Word.isCell(character) ? "" : Strings.characters(site, character);
      String members =
          switch (name) {
            case "LITER" -> "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
            case "DIGIT" -> "0123456789";
            case "OPCHAR" -> "+-/*=";
            default -> "-";
          };
      return Word.truth(text.length() == 1 && members.contains(text));
    }
  }

  @Builtin(
      names = "STARTREAD ADVANCE ENDREAD",
      takes = "",
      help =
          "Moves to a new card; to the next column; to the card's end. The value is the new CURCHAR.")
  abstract static class Move extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long move(@SuppressWarnings("unused") int first) {
      CardScanner scanner = Monitor.of(site).scanner;
      switch (name) {
        case "STARTREAD" -> scanner.startCard();
        case "ADVANCE" -> scanner.advance();
        default -> scanner.endCard();
      }
      String text = scanner.current();
      int character =
          stack.hold(
              text.length() == 1
                  ? character(context, text.charAt(0))
                  : context.symbols.permanent(text).word());
      Properties properties = Properties.of(site.context());
      properties.setApval(context.symbols.permanent("CURCHAR"), stack.get(character));
      properties.setApval(context.symbols.permanent("CHARCOUNT"), Word.fixnum(scanner.column()));
      return stack.get(character);
    }
  }

  @Builtin(
      names = "ERROR1",
      takes = "",
      help = "Marks the character just read, so that its card is printed when that ends; NIL.")
  abstract static class Mark extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long mark(@SuppressWarnings("unused") int first) {
      Monitor.of(site).scanner.mark();
      return Word.NIL;
    }
  }

  @TruffleBoundary
  static long fullWords(YalContext context, String name) {
    int list = context.lists.begin();
    for (int start = 0; start < name.length(); start += WORD_LENGTH) {
      String word = name.substring(start, Math.min(name.length(), start + WORD_LENGTH));
      context.lists.add(list, LispString.create(context.heap, word));
    }
    return context.lists.finish(list);
  }

  private static String fullWord(Heap heap, long word) {
    String text = LispString.text(heap, word);
    if (text == null) {
      throw Fault.of("{} is not a word of a print name", word);
    }
    return text;
  }

  private static long character(YalContext context, int c) {
    return c >= '0' && c <= '9'
        ? Word.fixnum(c - '0')
        : context.symbols.intern(Character.toString(c)).word();
  }

  @TruffleBoundary
  private static String takeBuffer(Site site) {
    StringBuilder buffer = Monitor.of(site).buffer;
    String text = buffer.toString();
    buffer.setLength(0);
    return text;
  }
}
