package yal.dialect.common.files;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.runtime.Call;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.LispString;

/** Turns the parts of a pathname into the values that a program sees, and back. */
final class PathnameParts {
  private static final String WILD = ":WILD";
  private static final String UNSPECIFIC = ":UNSPECIFIC";
  private static final Map<String, String> OF_FILE =
      Map.of(WILD, Pathname.WILD, UNSPECIFIC, Pathname.UNSPECIFIC);
  private static final Map<String, String> OF_VERSION =
      Map.of(WILD, Pathname.WILD, UNSPECIFIC, Pathname.UNSPECIFIC, ":NEWEST", Pathname.NEWEST);
  private static final Map<String, String> OF_FOLDER =
      Map.of(
          WILD,
          Pathname.WILD,
          ":WILD-INFERIORS",
          Pathname.WILD_INFERIORS,
          ":UP",
          Pathname.UP,
          ":BACK",
          Pathname.BACK);

  private final Call call;

  /**
   * Under :CASE :COMMON, upper case stands for the customary lower case, and the other way round.
   */
  private final boolean swapsCase;

  PathnameParts(Call call, long style, boolean isLogical) {
    this.call = call;
    boolean isCommon = is(style, ":COMMON");
    if (!isCommon && style != Word.NIL && !is(style, ":LOCAL")) {
      throw Fault.wrongType(style, "(MEMBER :LOCAL :COMMON)");
    }
    swapsCase = isCommon && !isLogical;
  }

  /** May collect. */
  long value(Pathname path, String field) {
    return switch (field) {
      case ":HOST" -> path.host == null ? Word.NIL : call.string(path.host);
      case ":DEVICE" -> path.host == null ? Word.NIL : call.runtime.symbol(UNSPECIFIC);
      case ":DIRECTORY" -> directory(path);
      case ":NAME" -> value(path.name, OF_FILE);
      case ":TYPE" -> value(path.type, OF_FILE);
      default ->
          path.version == null || OF_VERSION.containsValue(path.version)
              ? value(path.version, OF_VERSION)
              : call.context.numbers.integer(new BigInteger(path.version));
    };
  }

  @Nullable String nameOrType(long word) {
    return word == Word.NIL
        ? null
        : text(word, OF_FILE, "(OR STRING (MEMBER NIL :WILD :UNSPECIFIC))");
  }

  @Nullable String version(long word) {
    if (call.context.numbers.isInteger(word) && call.context.arithmetic.sign(word) > 0) {
      return call.context.numbers.toInteger(word).toString();
    }
    String version =
        Word.isSymbol(word) ? OF_VERSION.get(call.context.symbols.get(word).name()) : null;
    if (version == null && word != Word.NIL) {
      throw Fault.wrongType(word, "(OR (INTEGER 1) (MEMBER NIL :WILD :NEWEST :UNSPECIFIC))");
    }
    return version;
  }

  String folder(long word) {
    if (word == Word.NIL || is(word, UNSPECIFIC)) {
      return "";
    }
    if (!Word.isCell(word)) {
      String step =
          text(
              word,
              Map.of(WILD, Pathname.WILD_INFERIORS),
              "(OR LIST STRING (MEMBER :WILD :UNSPECIFIC))");
      return Pathname.folderOf(true, List.of(step));
    }
    long start = call.heap.car(word);
    if (!is(start, ":ABSOLUTE") && !is(start, ":RELATIVE")) {
      throw Fault.wrongType(start, "(MEMBER :ABSOLUTE :RELATIVE)");
    }
    List<String> steps = new ArrayList<>(call.context.lists.length(word));
    for (long rest = call.heap.cdr(word); rest != Word.NIL; rest = call.heap.cdr(rest)) {
      steps.add(
          text(
              call.heap.car(rest),
              OF_FOLDER,
              "(OR STRING (MEMBER :WILD :WILD-INFERIORS :UP :BACK))"));
    }
    return Pathname.folderOf(is(start, ":ABSOLUTE"), steps);
  }

  private long directory(Pathname path) {
    if (path.folder.isEmpty()) {
      return Word.NIL;
    }
    int first = call.stack.hold(call.runtime.symbol(path.isAbsolute() ? ":ABSOLUTE" : ":RELATIVE"));
    for (String step : path.steps()) {
      call.stack.hold(value(step, OF_FOLDER));
    }
    return call.context.lists.ofSlots(first, call.stack.top());
  }

  private long value(@Nullable String part, Map<String, String> keywords) {
    for (Map.Entry<String, String> keyword : keywords.entrySet()) {
      if (keyword.getValue().equals(part)) {
        return call.runtime.symbol(keyword.getKey());
      }
    }
    return part == null ? Word.NIL : call.string(inCase(part));
  }

  private String text(long word, Map<String, String> keywords, String type) {
    String text =
        Word.isSymbol(word)
            ? keywords.get(call.context.symbols.get(word).name())
            : LispString.text(call.heap, word);
    if (text == null) {
      throw Fault.wrongType(word, type);
    }
    return inCase(text);
  }

  private String inCase(String text) {
    if (!swapsCase) {
      return text;
    }
    String upper = text.toUpperCase(Locale.ROOT);
    String lower = text.toLowerCase(Locale.ROOT);
    return text.equals(upper) ? lower : text.equals(lower) ? upper : text;
  }

  private boolean is(long word, String keyword) {
    return word == call.runtime.symbol(keyword);
  }
}
