package yal.dialect.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Ref;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.LispString;

/** FORMAT. The arguments are in slots, since printing one may collect. */
public final class Format {
  private static final int DEEPEST = 200;

  /** What the standard assumes of a stream whose width is not known. */
  private static final int LINE_WIDTH = 72;

  /** How a run of directives has ended: by itself, by {@code ~^}, or by {@code ~:^}. */
  private enum Ending {
    COMPLETE,
    ESCAPE,
    ESCAPE_ALL
  }

  /** A control string, or a function such as FORMATTER makes. */
  private interface Control {
    Ending runIn(Format format);
  }

  private final CommonRuntime runtime;
  private final int first;
  private final int end;
  private final int depth;
  private int next;
  private OutputPort port;

  /** Inside {@code ~:{}}: whether these are the arguments of its last turn. */
  private boolean isLastTurn;

  private Format(CommonRuntime runtime, OutputPort port, int first, int end, int depth) {
    if (depth > DEEPEST) {
      throw Directive.mistake("control strings are nested too deeply");
    }
    this.runtime = runtime;
    this.port = port;
    this.first = first;
    this.end = end;
    this.depth = depth;
    next = first;
  }

  /**
   * All are slots: of the control, and of the arguments up to the end. Says how many are unused.
   */
  public static int write(CommonRuntime runtime, OutputPort port, int control, int first, int end) {
    Format format = new Format(runtime, port, first, end, 0);
    format.controlAt(control).runIn(format);
    return end - format.next;
  }

  private static List<Directive> parse(CommonRuntime runtime, String control) {
    return CommonNotation.of(runtime).controlStrings.parse(control);
  }

  private Ending run(List<Directive> directives) {
    for (int i = 0; i < directives.size(); i++) {
      Directive directive = directives.get(i);
      int top = runtime.stack.top();
      Ending ending = obey(directive, parametersOf(directive));
      runtime.stack.setTop(top);
      if (ending != Ending.COMPLETE) {
        return ending;
      }
    }
    return Ending.COMPLETE;
  }

  private Ending obey(Directive directive, Parameters given) {
    switch (directive.letter()) {
      case Directive.TEXT -> port.write(directive.text());
      case 'A', 'S' -> print(directive, given);
      case 'W' -> write(directive);
      case 'D', 'B', 'O', 'X', 'R' ->
          port.write(IntegerFormat.of(runtime, argument(), directive, given));
      case 'F', 'E', 'G', '$' -> port.write(FloatFormat.of(runtime, argument(), directive, given));
      case 'C' -> character(directive, argument());
      case 'P' -> plural(directive);
      case '%' -> port.write("\n".repeat(given.count(0, 1)));
      case '&' ->
          port.write("\n".repeat(Math.max(0, given.count(0, 1) - (port.column() == 0 ? 1 : 0))));
      case '|' -> port.write("\f".repeat(given.count(0, 1)));
      case '~' -> port.write("~".repeat(given.count(0, 1)));
      case '\n' ->
          port.write((directive.at() ? "\n" : "") + (directive.colon() ? directive.text() : ""));
      case 'T' ->
          port.write(" ".repeat(tabulation(directive.at(), given.count(0, 1), given.count(1, 1))));
      case '*' ->
          moveTo(
              directive.at()
                  ? first + given.count(0, 0)
                  : next + (directive.colon() ? -1 : 1) * given.count(0, 1));
      case '?' -> indirect(directive);
      case '{' -> iterate(directive, given.count(0, Integer.MAX_VALUE));
      case '<' -> justify(directive, given);
      case '[' -> {
        return run(chosen(directive, given));
      }
      case '(' -> {
        return convertCase(directive);
      }
      case '^' -> {
        return !escapes(directive, given)
            ? Ending.COMPLETE
            : directive.colon() ? Ending.ESCAPE_ALL : Ending.ESCAPE;
      }
      case '_', 'I', '/' ->
          throw Directive.mistake(
              "~" + directive.letter() + " is standard Common Lisp, but is not supported here");
      default -> throw Directive.mistake("there is no directive ~" + directive.letter());
    }
    return Ending.COMPLETE;
  }

  private Parameters parametersOf(Directive directive) {
    if (!directive.parameters().dependOnArguments()) {
      return directive.parameters();
    }
    long[] words = directive.parameters().copyWords();
    for (int i = 0; i < words.length; i++) {
      if (words[i] == Parameters.NEXT_ARGUMENT) {
        words[i] = immediate(argument());
      } else if (words[i] == Parameters.ARGUMENT_COUNT) {
        words[i] = Word.fixnum(end - next);
      }
    }
    return new Parameters(words);
  }

  private static long immediate(long word) {
    if (Word.isPointer(word)) {
      throw Fault.of("FORMAT: {} cannot be a parameter", word);
    }
    return word;
  }

  private long argument() {
    if (next == end) {
      throw Directive.mistake("there are not enough arguments");
    }
    return runtime.stack.get(next++);
  }

  private void moveTo(int slot) {
    if (slot < first || slot > end) {
      throw Directive.mistake("there is no such argument to go to");
    }
    next = slot;
  }

  private void print(Directive directive, Parameters given) {
    long value = argument();
    boolean readably = directive.letter() != 'A';
    boolean isEmptyList = value == Word.NIL && directive.colon();
    if (!given.has(0) && !given.has(2) && !isEmptyList) {
      Output.print(runtime, value, readably, port);
      return;
    }
    String text = isEmptyList ? "()" : Output.text(runtime, value, readably);
    String padding =
        given.character(3, " ").repeat(padding(text.length(), given.count(2, 0), given));
    port.write(directive.at() ? padding + text : text + padding);
  }

  private void write(Directive directive) {
    StandardVariables standard = runtime.standard;
    argument();
    List<Ref> lifted =
        directive.at() ? List.of(standard.printLength, standard.printLevel) : List.of();
    Supplier<String> text =
        () ->
            Output.text(
                runtime,
                runtime.stack.get(next - 1),
                standard.printEscape.get() != Word.NIL || standard.printReadably.get() != Word.NIL);
    for (Ref limit : lifted) {
      Supplier<String> inner = text;
      text = () -> Output.binding(runtime, limit, Word.NIL, inner);
    }
    port.write(
        directive.colon()
            ? Output.binding(runtime, standard.printPretty, Word.T, text)
            : text.get());
  }

  /** At least {@code least}, and then as many steps as reach the width. */
  private static int padding(int length, int least, Parameters given) {
    int step = Math.max(1, given.count(1, 1));
    return least + step * Math.ceilDiv(Math.max(0, given.count(0, 0) - length - least), step);
  }

  private void character(Directive directive, long character) {
    int code = LispString.codeOf(character);
    String name =
        directive.colon() && (code == ' ' || Character.isISOControl(code))
            ? CharacterNames.nameOf(code)
            : null;
    port.write(
        name != null
            ? name
            : runtime.context.printer.atom(character, directive.at() && !directive.colon()));
  }

  private void plural(Directive directive) {
    moveTo(directive.colon() ? next - 1 : next);
    boolean isOne = argument() == Word.fixnum(1);
    port.write(directive.at() ? (isOne ? "y" : "ies") : isOne ? "" : "s");
  }

  private int tabulation(boolean isRelative, int column, int step) {
    int here = port.column();
    if (isRelative) {
      return column + (step == 0 ? 0 : Math.floorMod(-(here + column), step));
    }
    return here < column ? column - here : step == 0 ? 0 : step - (here - column) % step;
  }

  private Control nextControl() {
    argument();
    return controlAt(next - 1);
  }

  private Control controlAt(int slot) {
    long control = runtime.stack.get(slot);
    String text = LispString.text(runtime.heap, control);
    if (text != null) {
      List<Directive> directives = parse(runtime, text);
      return format -> format.run(directives);
    }
    if (!runtime.isFunction(control)) {
      throw Fault.of("FORMAT: {} is not a control string", control);
    }
    return format -> format.callFunction(slot);
  }

  /** The function gets a stream of its own, since not every port here is one that Lisp may have. */
  private Ending callFunction(int slot) {
    runtime.heap.makeRoomFor(1);
    StringPort text = runtime.heap.add(new StringPort(runtime.heap, port.column()), 1);
    int held = runtime.stack.hold(text.word());
    long arguments = runtime.context.lists.ofSlots(next, end);
    long unused = runtime.callBuiltin("APPLY", runtime.stack.get(slot), text.word(), arguments);
    next = Math.max(next, end - (Word.isCell(unused) ? runtime.context.lists.length(unused) : 0));
    port.write(text.take());
    runtime.stack.release(held);
    return Ending.COMPLETE;
  }

  /** For the elements of the next argument, or else for the remaining arguments. */
  private Format inner(boolean takesRemaining) {
    int top = runtime.stack.top();
    return takesRemaining
        ? new Format(runtime, port, next, end, depth + 1)
        : new Format(runtime, port, top, top + runtime.context.lists.spread(argument()), depth + 1);
  }

  private void indirect(Directive directive) {
    Control control = nextControl();
    Format inner = inner(directive.at());
    control.runIn(inner);
    next = directive.at() ? inner.next : next;
  }

  private void iterate(Directive directive, int most) {
    List<Directive> written = directive.clauses().getFirst();
    Control body = written.isEmpty() ? nextControl() : format -> format.run(written);
    Format inner = inner(directive.at());
    boolean more = true;
    for (int turn = 0;
        more
            && turn < most
            && (inner.next < inner.end || (turn == 0 && directive.separators().getLast().colon()));
        turn++) {
      runtime.context.interrupts.poll();
      if (directive.colon() && inner.next < inner.end) {
        int top = runtime.stack.top();
        Format sublist = inner.inner(false);
        sublist.isLastTurn = inner.next == inner.end;
        more = body.runIn(sublist) != Ending.ESCAPE_ALL;
        runtime.stack.setTop(top);
      } else {
        more = body.runIn(inner) == Ending.COMPLETE;
      }
    }
    next = directive.at() ? inner.next : next;
  }

  private List<Directive> chosen(Directive directive, Parameters given) {
    List<List<Directive>> clauses = directive.clauses();
    long value = given.has(0) ? given.word(0) : argument();
    if (directive.at()) {
      moveTo(value == Word.NIL ? next : next - 1);
      return value == Word.NIL ? List.of() : clauses.getFirst();
    }
    if (directive.colon()) {
      return value == Word.NIL ? clauses.getFirst() : clauses.getLast();
    }
    double index = runtime.context.numbers.toInteger(value).doubleValue();
    boolean hasDefault =
        clauses.size() > 1 && directive.separators().get(clauses.size() - 2).colon();
    return index >= 0 && index < clauses.size()
        ? clauses.get((int) index)
        : hasDefault ? clauses.getLast() : List.of();
  }

  private boolean escapes(Directive directive, Parameters given) {
    if (given.has(2)) {
      return isAtMost(given.word(0), given.word(1)) && isAtMost(given.word(1), given.word(2));
    }
    if (given.has(1)) {
      return Sameness.eql(runtime.context, given.word(0), given.word(1));
    }
    return given.has(0)
        ? given.word(0) == Word.fixnum(0)
        : directive.colon() ? isLastTurn : next == end;
  }

  private boolean isAtMost(long a, long b) {
    return Word.isCharacter(a)
        ? LispString.codeOf(a) <= LispString.codeOf(b)
        : runtime.context.arithmetic.compare(a, b) <= 0;
  }

  private Ending runInto(StringPort text, List<Directive> directives) {
    OutputPort outer = port;
    port = text;
    Ending ending = run(directives);
    port = outer;
    return ending;
  }

  private Ending convertCase(Directive directive) {
    StringPort collected = new StringPort(runtime.heap, port.column());
    Ending ending = runInto(collected, directive.clauses().getFirst());
    String lower = CommonNotation.mapCase(collected.take(), Character::toLowerCase);
    if (directive.colon()) {
      port.write(
          directive.at()
              ? CommonNotation.mapCase(lower, Character::toUpperCase)
              : CommonNotation.capitalized(lower));
    } else {
      port.write(
          directive.at()
              ? Pattern.compile("\\p{L}")
                  .matcher(lower)
                  .replaceFirst(
                      letter -> CommonNotation.mapCase(letter.group(), Character::toUpperCase))
              : lower);
    }
    return ending;
  }

  private void justify(Directive directive, Parameters given) {
    List<String> segments = new ArrayList<>();
    Directive firstSeparator = directive.separators().getFirst();
    Parameters line = null;
    for (List<Directive> clause : directive.clauses()) {
      StringPort text = new StringPort(runtime.heap, 0);
      if (runInto(text, clause) != Ending.COMPLETE) {
        break;
      }
      segments.add(text.take());
      if (segments.size() == 1 && firstSeparator.colon()) {
        line = parametersOf(firstSeparator);
      }
    }
    String overflow = line == null ? "" : segments.removeFirst();
    String text = Justification.of(segments, directive, given);
    if (line != null
        && port.column() + text.length() + line.count(0, 0) > line.count(1, LINE_WIDTH)) {
      port.write(overflow);
    }
    port.write(text);
  }
}
