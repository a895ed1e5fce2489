package yal.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;

/**
 * An error without a place yet. The innermost form catches it and makes a LispError of it, so code
 * that finds a mistake needs no node and no printer. Its culprits are the values that the message
 * names.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String PLACEHOLDER = "{}";

  private final ErrorCode code;
  private final String template;
  private final long[] culprits;
  private @Nullable String conditionType;
  private String[] initargs = {};
  private @Nullable String expectedType;
  private int datum;

  private Fault(ErrorCode code, String template, long[] culprits) {
    super(template, null, false, false);
    this.code = code;
    this.template = template;
    this.culprits = culprits;
  }

  /** Each {@code {}} in the template stands for the next culprit. Leaves compiled code. */
  public static Fault of(ErrorCode code, String template, long... culprits) {
    CompilerDirectives.transferToInterpreter();
    return new Fault(code, template, culprits);
  }

  /** A mistake that has no code. */
  public static Fault of(String template, long... culprits) {
    return of(ErrorCode.NONE, template, culprits);
  }

  /** The type is written as in Lisp, such as {@code "(INTEGER 0 9)"}. */
  public static Fault wrongType(long value, String type) {
    return of("{} is not of type " + type, value).expecting(type);
  }

  /** F2 or F3. A negative {@code max} means any number. */
  @TruffleBoundary
  public static Fault argumentCount(String function, int min, int max, int given) {
    int bound = given < min ? min : max;
    String range = min == max ? "" : given < min ? "at least " : "at most ";
    String takes = range + bound + (bound == 1 ? " argument" : " arguments");
    return of(
        given < min ? ErrorCode.F3 : ErrorCode.F2,
        (given < min ? "too few" : "too many")
            + (" arguments: " + function + " takes " + takes + " and got " + given));
  }

  /**
   * Names the condition that Common Lisp's handlers get, and the initarg for each culprit in turn:
   * {@code signals("FILE-ERROR", ":PATHNAME")}. The message need not name every culprit.
   */
  public Fault signals(String type, String... keywords) {
    conditionType = type;
    initargs = keywords;
    return this;
  }

  /** Makes this a TYPE-ERROR whose datum is the first culprit. */
  public Fault expecting(String type) {
    expectedType = type;
    return signals("TYPE-ERROR", ":DATUM");
  }

  /** The same if the datum is another of the culprits. */
  public Fault expecting(int culprit, String type) {
    datum = culprit;
    return expecting(type);
  }

  public @Nullable String conditionType() {
    return conditionType;
  }

  public List<String> initargs() {
    return List.of(initargs);
  }

  public @Nullable String expectedType() {
    return expectedType;
  }

  /** The value of that one of the {@link #initargs}. */
  public long culprit(int index) {
    return culprits[datum + index];
  }

  public ErrorCode code() {
    return code;
  }

  /** The first culprit, or else UNBOUND. It is stale after the next allocation. */
  public long culprit() {
    return culprits.length == 0 ? Word.UNBOUND : culprits[0];
  }

  /** The message. Must be asked for before the next allocation, which may move the culprits. */
  public String describe(LongFunction<String> printer) {
    return message(i -> printer.apply(culprits[i]));
  }

  /** The message, by a printer that may collect. The culprits are kept up to date. */
  public String describe(ValueStack stack, LongFunction<String> printer) {
    int first = stack.top();
    Arrays.stream(culprits).forEach(stack::hold);
    String message = message(i -> printer.apply(stack.get(first + i)));
    Arrays.setAll(culprits, i -> stack.get(first + i));
    stack.setTop(first);
    return message;
  }

  private String message(IntFunction<String> textOfCulprit) {
    StringBuilder message = new StringBuilder();
    int from = 0;
    for (int i = 0; i < culprits.length; i++) {
      int placeholder = template.indexOf(PLACEHOLDER, from);
      if (placeholder < 0) {
        break;
      }
      message.append(template, from, placeholder).append(textOfCulprit.apply(i));
      from = placeholder + PLACEHOLDER.length();
    }
    return message.append(template, from, template.length()).toString();
  }
}
