package yal.dialect.common.files;

import java.math.BigInteger;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.syntax.Span;
import yal.syntax.Text;
import yal.values.Fault;
import yal.values.Indexed;

/** Writes and reads the lines of a compiled file. compiled-files.lisp says what each means. */
public final class CompiledLines {
  private static final int STREAM = 0;
  private static final int OBJECTS = 1;
  private static final int SOURCE = 2;

  private final Call call;
  private final Input input;

  /** Those that have numbers, in a vector with a fill pointer. */
  private final Indexed objects;

  private CompiledLines(Call call) {
    this.call = call;
    input = Port.require(call.heap, call.get(STREAM)).reader().input;
    objects = Sequences.vector(call.heap, call.get(OBJECTS));
  }

  @Builtin(names = "%WRITE-COMPILED-LINE", takes = "stream letter argument", help = "")
  static final class WriteLine extends Routine {
    @Override
    protected long run(Call call) {
      StringBuilder line = new StringBuilder().appendCodePoint(call.character(1));
      if (call.context.numbers.isInteger(call.get(2))) {
        line.append(call.integer(2));
      } else if (call.isTrue(2)) {
        call.text(2)
            .codePoints()
            .forEach(
                code ->
                    line.append(
                        code >= ' ' && code <= '~' && code != '\\'
                            ? Character.toString(code)
                            : "\\" + code + ";"));
      }
      Port.require(call.heap, call.get(STREAM)).writer().write(line.append('\n').toString());
      return Word.NIL;
    }
  }

  @Builtin(names = "%HAS-LAST-LINE", takes = "stream", help = "")
  static final class HasLastLine extends Routine {
    @Override
    protected long run(Call call) {
      CharSequence text =
          Port.require(call.heap, call.get(STREAM)).reader().input.spanFrom(0).text().characters();
      return Word.truth(text.toString().endsWith("\nz\n"));
    }
  }

  /** The source is a stream of the text that the places refer to, or NIL. */
  @Builtin(names = "%READ-COMPILED-OBJECT", takes = "stream objects source", help = "")
  static final class ReadObject extends Routine {
    @Override
    protected long run(Call call) {
      return new CompiledLines(call).next();
    }
  }

  /** May collect, and run Lisp. */
  private long next() {
    call.context.interrupts.poll();
    int letter = input.peek();
    if (letter == Input.END || letter == '\n') {
      throw damaged();
    }
    input.skip(1);
    String text = input.takeRestOfLine();
    input.skip(input.peek() == Input.END ? 0 : 1);
    return switch (letter) {
      case 'r' -> objects.get(number(text, objects.length() - 1));
      case 'l' -> list(number(text, Indexed.MAX_SIZE));
      case '@' -> placed(number(text, Integer.MAX_VALUE));
      case 'i' -> integer(text);
      case 'c' -> Word.character(number(text, Character.MAX_CODE_POINT));
      case 's' -> numbered(call.string(unescaped(text)));
      case 'u' -> numbered(Keywords.uninterned(call.context.symbols, unescaped(text)).word());
      case 'y' -> numbered(symbol(unescaped(text)));
      default -> {
        long argument = call.string(unescaped(text));
        yield call.runtime.callBuiltin(
            "%READ-COMPILED-RARITY",
            Word.character(letter),
            argument,
            call.get(STREAM),
            call.get(OBJECTS),
            call.get(SOURCE));
      }
    };
  }

  private long list(int length) {
    if (length == 0) {
      throw damaged();
    }
    int first = objects.length();
    for (int i = 0; i < length; i++) {
      numbered(call.heap.cons(Word.NIL, Word.NIL));
      if (i > 0) {
        call.heap.replaceCdr(objects.get(first + i - 1), objects.get(first + i));
      }
    }
    for (int i = 0; i < length; i++) {
      long element = next();
      call.heap.replaceCar(objects.get(first + i), element);
    }
    long tail = next();
    call.heap.replaceCdr(objects.get(first + length - 1), tail);
    return objects.get(first);
  }

  private long placed(int start) {
    long end = next();
    long list = next();
    if (!Word.isFixnum(end) || Word.fixnumValue(end) < start || !Word.isCell(list)) {
      throw damaged();
    }
    if (call.isTrue(SOURCE)) {
      Text source = Port.require(call.heap, call.get(SOURCE)).reader().input.spanFrom(0).text();
      if (Word.fixnumValue(end) <= source.characters().length()) {
        call.context.sources.place(list, new Span(source, start, (int) Word.fixnumValue(end)));
      }
    }
    return list;
  }

  private long symbol(String name) {
    LispPackage home = LispPackage.of(call.heap, next());
    if (home == null) {
      throw damaged();
    }
    return home.intern(name).word();
  }

  private long numbered(long word) {
    int held = call.stack.hold(word);
    int number = objects.length();
    if (number == objects.size()) {
      objects.resize(2 * number + 1);
    }
    objects.setFillPointer(number + 1);
    objects.set(number, call.stack.release(held));
    return objects.get(number);
  }

  private long integer(String digits) {
    try {
      return call.context.numbers.integer(new BigInteger(digits));
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private int number(String digits, int most) {
    try {
      int number = Integer.parseInt(digits);
      if (number < 0 || number > most) {
        throw damaged();
      }
      return number;
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private String unescaped(String text) {
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int escape = text.indexOf('\\'); escape >= 0; escape = text.indexOf('\\', from)) {
      int end = Math.max(text.indexOf(';', escape), escape + 1);
      plain
          .append(text, from, escape)
          .appendCodePoint(number(text.substring(escape + 1, end), Character.MAX_CODE_POINT));
      from = end + 1;
    }
    return plain.append(text, from, text.length()).toString();
  }

  private Fault damaged() {
    return FileNames.fileError(
        "cannot load "
            + input.spanFrom(0).text().name()
            + ": it is damaged. Compile its source again",
        call.runtime.variable("*LOAD-PATHNAME*").get());
  }
}
