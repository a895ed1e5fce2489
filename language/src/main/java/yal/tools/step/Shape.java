package yal.tools.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;

/**
 * Which parts of a special form or a standard macro are forms, and what it binds. It is written as
 * the arguments are, with a letter of {@link Purpose} for each, and {@code *} after one that
 * repeats. LET is {@code ((VF)*)B*}. A name alone may stand for a list that starts with it.
 */
public final class Shape {
  /** What a part is for. */
  public enum Purpose {
    /** A form that sees none of the names that are bound here. */
    FORM('F'),
    /** One that sees those of the lists before its own. */
    NEXT('N'),
    /** One that sees them all. */
    BODY('B'),
    /** The same if it is a list, and else a label. */
    STATEMENT('S'),
    VARIABLE('V'),
    /** A variable or other place that is assigned. */
    PLACE('P'),
    /** A local function, with its name, lambda list and body. */
    FUNCTION('D'),
    /** The same for one that sees itself and the others. */
    RECURSIVE('R'),
    /** Something that is not evaluated, followed by a lambda list and a body. */
    CLAUSE('C'),
    /** Not evaluated. */
    DATA('Q'),
    /** The template of a backquote. */
    TEMPLATE('T'),
    /** Anything at all may be done with it. */
    UNKNOWN('O'),
    LIST('(');

    private final char letter;

    Purpose(char letter) {
      this.letter = letter;
    }
  }

  /** A part of a form, with its own parts if the shape looks into it. */
  public record Match(Purpose purpose, Expression part, List<Match> inner) {}

  private final Purpose purpose;
  private final List<Shape> elements = new ArrayList<>();

  /** The first of the elements that repeat, which are the last but for {@link #after}. */
  private int repeatsFrom = -1;

  private int after;

  private Shape(Purpose purpose) {
    this.purpose = purpose;
  }

  /** A table of lines such as {@code AND OR: F*}. Elements in braces repeat together. */
  public static Map<String, Shape> table(String lines) {
    Map<String, Shape> table = new HashMap<>();
    lines
        .lines()
        .forEach(
            line -> {
              int colon = line.indexOf(':');
              Shape shape = parse(line.substring(colon + 2).chars().iterator());
              for (String name : line.substring(0, colon).split(" ", -1)) {
                table.put(name, shape);
              }
            });
    return Map.copyOf(table);
  }

  /** Null if the parts have another shape. {@code opener} gives the parts of a proper list. */
  public @Nullable List<Match> match(
      List<Expression> parts, Function<Expression, @Nullable List<Expression>> opener) {
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Shape element = elementFor(i, parts.size());
      Match match = element == null ? null : element.matchOne(parts.get(i), opener);
      if (match == null) {
        return null;
      }
      matches.add(match);
    }
    return matches;
  }

  private static Shape parse(PrimitiveIterator.OfInt letters) {
    Shape list = new Shape(Purpose.LIST);
    for (int letter; letters.hasNext() && (letter = letters.nextInt()) != ')'; ) {
      if (letter == '*') {
        list.repeatsFrom = list.elements.size() - 1;
      } else if (letter == '{') {
        list.repeatsFrom = list.elements.size();

      } else if (letter == '}') {
        list.after = 0;
      } else {
        list.elements.add(letter == '(' ? parse(letters) : new Shape(purposeOf(letter)));
        list.after += list.repeatsFrom < 0 ? 0 : 1;
      }
    }
    return list;
  }

  private static Purpose purposeOf(int letter) {
    return Arrays.stream(Purpose.values())
        .filter(each -> each.letter == letter)
        .findAny()
        .orElseThrow();
  }

  private @Nullable Shape elementFor(int index, int count) {
    if (repeatsFrom < 0 || index < repeatsFrom) {
      return index < elements.size() ? elements.get(index) : null;
    }
    if (index >= count - after) {
      return elements.get(elements.size() - (count - index));
    }
    return elements.get(
        repeatsFrom + (index - repeatsFrom) % (elements.size() - after - repeatsFrom));
  }

  private @Nullable Match matchOne(
      Expression part, Function<Expression, @Nullable List<Expression>> opener) {
    if (purpose != Purpose.LIST) {
      return purpose == Purpose.VARIABLE && !part.isName()
          ? null
          : new Match(purpose, part, List.of());
    }
    if (part.isName() && part.word != Word.NIL) {
      Shape first = elements.getFirst();
      return first.purpose == Purpose.VARIABLE ? first.matchOne(part, opener) : null;
    }
    List<Expression> parts = opener.apply(part);
    List<Match> inner = parts == null ? null : match(parts, opener);
    return inner == null ? null : new Match(purpose, part, inner);
  }
}
