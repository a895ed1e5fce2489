package yal.dialect.common.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.RandomState;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StructType;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.packages.Packages;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Template;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.syntax.Notation;
import yal.syntax.Part;
import yal.syntax.Printer;
import yal.values.Complexes;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispData;
import yal.values.LispString;
import yal.values.Symbol;

/** How CLISP writes values. */
public final class CommonNotation implements Notation {
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "QUOTE",
          "'",
          "FUNCTION",
          "#'",
          "QUASIQUOTE",
          "`",
          "UNQUOTE",
          ",",
          "UNQUOTE-SPLICING",
          ",@");

  /** Whether the value being printed must read back, whatever the other settings say. */
  boolean mustReadBack;

  /** The innermost reader macro that is running. */
  @Nullable MacroCall macroCall;

  private final LispData data;
  private final Heap heap;
  private final StandardVariables standard;
  private final Packages packages;

  public CommonNotation(LispData data) {
    this.data = data;
    heap = data.heap;
    standard = new StandardVariables(data.symbols);
    packages = Packages.of(data);
  }

  public static CommonNotation of(CommonRuntime runtime) {
    return (CommonNotation) runtime.context.printer.notation;
  }

  /** Unlike String's own methods, it keeps one character for each. */
  public static String mapCase(String text, IntUnaryOperator change) {
    StringBuilder result = new StringBuilder();
    text.codePoints().map(change).forEach(result::appendCodePoint);
    return result.toString();
  }

  /** Each run of letters and digits starts with a capital. */
  public static String capitalized(String text) {
    return SymbolNames.byWords(text, Character::toUpperCase, Character::toLowerCase);
  }

  @Override
  public int longestList() {
    return longestList(mustReadBack);
  }

  public int longestList(boolean isUnlimited) {
    return isUnlimited ? Integer.MAX_VALUE : count(standard.printLength, Integer.MAX_VALUE);
  }

  @Override
  public boolean hasPrinter(long word) {
    StructType type = StructType.of(heap, word);
    return type != null && type.hasPrinter;
  }

  @Override
  public boolean labelsSharing() {
    return standard.printCircle.get() != Word.NIL;
  }

  @Override
  public boolean hasIdentity(long atom) {
    return Word.isSymbol(atom)
        ? printsGensyms() && isHomeless(atom)
        : Indexed.of(heap, atom) != null;
  }

  boolean isHomeless(long word) {
    return Word.isSymbol(word) && !packages.isInterned(data.symbols.get(word));
  }

  @Override
  public int deepestList() {
    return deepestList(mustReadBack);
  }

  int deepestList(boolean isUnlimited) {
    return isUnlimited ? Integer.MAX_VALUE : count(standard.printLevel, Integer.MAX_VALUE);
  }

  @Override
  public @Nullable String ofAtom(long word, boolean readably) {
    if (Word.isSymbol(word)) {
      return ofSymbol(data.symbols.get(word), readably);
    }
    if (Word.isNumber(word)) {
      return ofNumber(word);
    }
    if (Word.isComplex(word)) {
      Complexes complexes = data.arithmetic.complexes;
      return "#C("
          + ofNumber(complexes.realPart(word))
          + " "
          + ofNumber(complexes.imaginaryPart(word))
          + ")";
    }
    if (Word.isObject(word) && heap.object(word) instanceof LispString) {
      return null;
    }
    if (Word.isCharacter(word)) {
      int code = Word.characterCode(word);
      String name = readably ? CharacterNames.nameOf(code) : null;
      return (readably ? "#\\" : "") + (name == null ? Character.toString(code) : name);
    }
    Pathname path = Pathname.of(heap, word);
    if (path != null && (!mustReadBack || path.readsBack())) {
      return readably ? "#P" + Printer.enclosed('"', path.toString()) : path.toString();
    }
    LispArray array = LispArray.of(heap, word);
    if (array != null && array.isBitVector() && array.isIntact() && printsArrays()) {
      return IntStream.range(0, array.length())
          .mapToObj(i -> Long.toString(Word.fixnumValue(array.get(i))))
          .collect(Collectors.joining("", "#*", ""));
    }
    if (mustReadBack) {
      throw Fault.of("{} cannot be printed readably", word)
          .signals("PRINT-NOT-READABLE", ":OBJECT");
    }
    Template function = Template.of(heap, word);
    if (function != null) {
      return (function.isBuiltIn() ? "#<SYSTEM-FUNCTION " : "#<FUNCTION ") + function.name() + ">";
    }
    StructType type = StructType.of(heap, word);
    return type == null ? null : "#<" + type.describe(heap, word) + ">";
  }

  @Override
  public Part.@Nullable Group groupOf(long word) {
    if (Word.isCell(word)) {
      long rest = heap.cdr(word);
      String prefix =
          Word.isSymbol(heap.car(word)) && Word.isCell(rest) && heap.cdr(rest) == Word.NIL
              ? ABBREVIATIONS.get(data.symbols.get(heap.car(word)).name())
              : null;
      return prefix == null
          ? null
          : new Part.Group(
              prefix.equals(",") && wouldSplice(heap.car(rest)) ? ", " : prefix,
              List.of(new Part.Value(heap.car(rest))),
              "");
    }
    if (Word.isObject(word) && heap.object(word) instanceof LispString) {
      return null;
    }
    StructType type = StructType.of(heap, word);
    if (type != null) {
      return type.isOpaque() ? null : ofStructure(type, word);
    }
    Template function = Template.of(heap, word);
    if (function != null) {
      return function.isBuiltIn() || mustReadBack ? null : ofFunction(function);
    }
    return switch (Word.isObject(word) ? heap.object(word) : null) {
      case LispArray array when printsArrays() && !array.isBitVector() && array.isIntact() ->
          ofArray(array);
      case HashTable table -> ofTable(table);
      case RandomState random -> ofRandomState(random);
      case null, default -> null;
    };
  }

  /** Whether a comma that touched the form would be read as ,@ or its synonym. */
  private boolean wouldSplice(long form) {
    return Word.isSymbol(form) && data.symbols.get(form).name().matches("(?s)[@.].*");
  }

  private boolean printsArrays() {
    return mustReadBack || standard.printArray.get() != Word.NIL;
  }

  private boolean printsGensyms() {
    return mustReadBack || standard.printGensym.get() != Word.NIL;
  }

  private int base() {
    return Math.clamp(count(standard.printBase, 10), Character.MIN_RADIX, Character.MAX_RADIX);
  }

  private String ofNumber(long number) {
    if (data.numbers.isFloat(number)) {
      return Numerals.ofFloat(data, number);
    }
    int radix = base();
    boolean isRatio = data.numbers.isRatio(number);
    String digits =
        isRatio
            ? Numerals.ofRational(data.numbers.toRatio(number), radix)
            : Numerals.ofInteger(data.numbers, number, radix);
    return standard.printRadix.get() == Word.NIL
        ? digits
        : Numerals.withRadix(digits, radix, isRatio);
  }

  /** What #nA would lose, an element type or the dimensions after a 0, needs CLISP's plain #A. */
  private Part.Group ofArray(LispArray array) {
    if (mustReadBack
        && (array.element != ElementType.T || (array.size() == 0 && array.rank() > 1))) {
      IntFunction<Part> size =
          axis ->
              new Part.Value(
                  Word.fixnum(array.rank() == 1 ? array.length() : array.dimension(axis)));
      String type =
          array.element.isByte()
              ? array.element.toString().replace(")", ".)")
              : base() > 10 ? "|" + array.element + "|" : array.element.toString();
      return new Part.Group(
          "#A(",
          List.of(
              new Part.Literal(type),
              new Part.Group("(", lazily(array.rank(), size), ")"),
              rows(array, 0, 0)),
          ")");
    }
    return array.rank() == 1
        ? new Part.Group("#(", lazily(array.length(), i -> new Part.Value(array.get(i))), ")")
        : new Part.Group("#" + array.rank() + "A", List.of(rows(array, 0, 0)), "");
  }

  private String ofSymbol(Symbol symbol, boolean readably) {
    String bare = Keywords.bareName(symbol);
    String name = ofName(bare, readably);
    if (!readably) {
      return name;
    }
    if (Keywords.isKeyword(symbol)) {
      return ":" + name;
    }
    if (!packages.isInterned(symbol)) {
      return printsGensyms() ? "#:" + name : name;
    }
    if (packages.isAccessible(symbol)) {
      return name;
    }
    LispPackage home = Objects.requireNonNull(packages.homeOf(symbol));
    String prefix = home.names().getFirst();
    String colons = home.isExternal(symbol) ? ":" : "::";
    // An inverting readtable goes by the case of the whole token.
    return readtable().letterCase == Readtable.LetterCase.INVERT && isPlain(prefix) && isPlain(bare)
        ? Spelling.inverted(prefix + colons + bare, _ -> true)
        : ofName(prefix, true) + colons + name;
  }

  private String ofName(String name, boolean readably) {
    return readably && !isPlain(name)
        ? Printer.enclosed('|', name)
        : SymbolNames.inCase(name, readtable(), standard);
  }

  /** What must read back must do so with the standard readtable too. */
  private boolean isPlain(String name) {
    Readtable table = readtable();
    return SymbolNames.isPlain(name, table, base())
        && (!mustReadBack || SymbolNames.isPlain(name, Readtable.STANDARD, base()));
  }

  private Readtable readtable() {
    return Objects.requireNonNullElse(Readtable.current(heap, standard), Readtable.STANDARD);
  }

  private Part.Group ofStructure(StructType type, long structure) {
    List<Part> parts = new ArrayList<>(List.of(new Part.Value(type.name.word())));
    for (int i = 0; i < type.slots.size(); i++) {
      Part name = new Part.Literal(":" + ofName(Keywords.bareName(type.slots.get(i)), true));
      Part value = new Part.Value(StructType.slot(heap, structure, i));
      parts.add(new Part.Group("", List.of(name, value), ""));
    }
    return new Part.Group("#S(", parts, ")");
  }

  private Part.Group ofFunction(Template function) {
    List<Part> source = new ArrayList<>();
    for (long rest = function.source();
        Word.isCell(rest) && source.size() < heap.pathLimit();
        rest = heap.cdr(rest)) {
      source.add(new Part.Value(heap.car(rest)));
    }
    String name = function.name();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                new Part.Literal("FUNCTION"),
                new Part.Literal(name.equals("LAMBDA") ? ":LAMBDA" : name)));
    if (name.equals("LAMBDA")) {
      parts.addAll(source);
    } else {
      parts.add(source.set(0, new Part.Literal("BLOCK " + name)));
      parts.add(new Part.Literal("(DECLARE (SYSTEM::IN-DEFUN " + name + "))"));
      parts.add(new Part.Group("(", source, ")"));
    }
    return new Part.Group("#<", parts, ">");
  }

  private static Part rows(LispArray array, int axis, int row) {
    if (axis == array.rank()) {
      return new Part.Value(array.get(row));
    }
    int length = array.rank() == 1 ? array.length() : array.dimension(axis);
    return new Part.Group(
        "(",
        lazily(length, i -> rows(array, axis + 1, row * length + i)),
        ")",
        axis < array.rank() - 1);
  }

  private static Part.Group ofTable(HashTable table) {
    List<Part> parts =
        new ArrayList<>(
            List.of(
                new Part.Literal("HASH-TABLE"),
                new Part.Literal(
                    ":TEST " + (table.test == Sameness.EQUALP ? "" : "FASTHASH-") + table.test)));
    table
        .entries()
        .forEach(
            entry ->
                parts.add(
                    new Part.Group(
                        "(",
                        List.of(
                            new Part.Value(table.key(entry)),
                            new Part.Literal("."),
                            new Part.Value(table.value(entry))),
                        ")")));
    return new Part.Group("#S(", parts, ")");
  }

  private static Part.Group ofRandomState(RandomState random) {
    String digits = Long.toBinaryString(random.bits());
    String bits = "0".repeat(Long.SIZE - digits.length()) + digits;
    return new Part.Group(
        "#S(", List.of(new Part.Literal("RANDOM-STATE"), new Part.Literal("#*" + bits)), ")");
  }

  private static List<Part> lazily(int size, IntFunction<Part> part) {
    return new AbstractList<>() {
      @Override
      public Part get(int index) {
        return part.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private int count(Ref variable, int otherwise) {
    long value = variable.get();
    return Word.isFixnum(value) && value >= 0 ? data.numbers.toCount(value) : otherwise;
  }
}
