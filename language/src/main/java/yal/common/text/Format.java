package yal.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import yal.common.data.OutputPort;
import yal.common.data.StringPort;
import yal.common.eval.World;
import yal.heap.Word;
import yal.runtime.Fault;
import yal.runtime.LispString;

/** FORMAT. The arguments are in slots, since printing one may collect. */
public final class Format {
  private static final int DEEPEST = 200;

  /** How a run of directives has ended: by itself, by {@code ~^}, or by {@code ~:^}. */
  private enum Ending {
    COMPLETE,
    ESCAPE,
    ESCAPE_ALL
  }

  private final World world;
  private final int first;
  private final int end;
  private final int depth;
  private int next;
  private OutputPort port;

  /** Inside {@code ~:{}}: whether these are the arguments of its last turn. */
  private boolean isLastTurn;

  private Format(World world, OutputPort port, int first, int end, int depth) {
    if (depth > DEEPEST) {
      throw Directive.mistake("control strings are nested too deeply");
    }
    this.world = world;
    this.port = port;
    this.first = first;
    this.end = end;
    this.depth = depth;
    next = first;
  }

  /** The arguments are those from the slot {@code first} up to {@code end}. */
  public static void write(World world, OutputPort port, String control, int first, int end) {
    new Format(world, port, first, end, 0).run(parse(world, control));
  }

  private static List<Directive> parse(World world, String control) {
    return CommonNotation.of(world).controlStrings.parse(control);
  }

  private Ending run(List<Directive> directives) {
    for (int i = 0; i < directives.size(); i++) {
      Directive directive = directives.get(i);
      int top = world.stack.top();
      Ending ending = obey(directive, parametersOf(directive));
      world.stack.setTop(top);
      if (ending != Ending.COMPLETE) {
        return ending;
      }
    }
    return Ending.COMPLETE;
  }

  private Ending obey(Directive directive, Parameters given) {
    switch (directive.letter()) {
      case Directive.TEXT -> port.write(directive.text());
      case 'A', 'S', 'W' -> print(directive, given);
      case 'D', 'B', 'O', 'X', 'R' ->
          port.write(IntegerFormat.of(world, argument(), directive, given));
      case 'F', 'E', 'G', '$' -> port.write(FloatFormat.of(world, argument(), directive, given));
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
    return world.stack.get(next++);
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
      Output.print(world, value, readably, port);
      return;
    }
    String text = isEmptyList ? "()" : Output.text(world, value, readably);
    String padding =
        given.character(3, " ").repeat(padding(text.length(), given.count(2, 0), given));
    port.write(directive.at() ? padding + text : text + padding);
  }

  /** At least {@code least}, and then as many steps as reach the width. */
  private static int padding(int length, int least, Parameters given) {
    int step = Math.max(1, given.count(1, 1));
    return least + step * Math.ceilDiv(Math.max(0, given.count(0, 0) - length - least), step);
  }

  private void character(Directive directive, long character) {
    int code = LispString.codeOf(character);
    String name = directive.colon() && code <= ' ' ? CharacterNames.nameOf(code) : null;
    port.write(
        name != null
            ? name
            : world.kernel.printer.atom(character, directive.at() && !directive.colon()));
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

  private List<Directive> control() {
    long control = argument();
    String text = LispString.text(world.heap, control);
    if (text == null) {
      throw Fault.of("FORMAT: {} is not a control string", control);
    }
    return parse(world, text);
  }

  /** For the elements of the next argument, or else for the remaining arguments. */
  private Format inner(boolean takesRemaining) {
    int top = world.stack.top();
    return takesRemaining
        ? new Format(world, port, next, end, depth + 1)
        : new Format(world, port, top, top + world.machine.lists.spread(argument()), depth + 1);
  }

  private void indirect(Directive directive) {
    List<Directive> control = control();
    Format inner = inner(directive.at());
    inner.run(control);
    next = directive.at() ? inner.next : next;
  }

  private void iterate(Directive directive, int most) {
    List<Directive> body =
        directive.clauses().getFirst().isEmpty() ? control() : directive.clauses().getFirst();
    Format inner = inner(directive.at());
    boolean more = true;
    for (int turn = 0;
        more
            && turn < most
            && (inner.next < inner.end || (turn == 0 && directive.separators().getLast().colon()));
        turn++) {
      world.machine.pulse.step();
      if (directive.colon() && inner.next < inner.end) {
        int top = world.stack.top();
        Format sublist = inner.inner(false);
        sublist.isLastTurn = inner.next == inner.end;
        more = sublist.run(body) != Ending.ESCAPE_ALL;
        world.stack.setTop(top);
      } else {
        more = inner.run(body) == Ending.COMPLETE;
      }
    }
    next = directive.at() ? inner.next : next;
  }

  private List<Directive> chosen(Directive directive, Parameters given) {
    List<List<Directive>> clauses = directive.clauses();
    long value = given.has(0) ? Word.fixnum(given.number(0, 0)) : argument();
    if (directive.at()) {
      moveTo(value == Word.NIL ? next : next - 1);
      return value == Word.NIL ? List.of() : clauses.getFirst();
    }
    if (directive.colon()) {
      return value == Word.NIL ? clauses.getFirst() : clauses.getLast();
    }
    double index = world.machine.numbers.toInteger(value).doubleValue();
    boolean hasDefault =
        clauses.size() > 1 && directive.separators().get(clauses.size() - 2).colon();
    return index >= 0 && index < clauses.size()
        ? clauses.get((int) index)
        : hasDefault ? clauses.getLast() : List.of();
  }

  private boolean escapes(Directive directive, Parameters given) {
    if (!given.has(0)) {
      return directive.colon() ? isLastTurn : next == end;
    }
    int a = given.number(0, 0);
    int b = given.number(1, 0);
    return given.has(2) ? a <= b && b <= given.number(2, 0) : a == b;
  }

  private Ending runInto(StringPort text, List<Directive> directives) {
    OutputPort outer = port;
    port = text;
    Ending ending = run(directives);
    port = outer;
    return ending;
  }

  private Ending convertCase(Directive directive) {
    StringPort collected = new StringPort(world.heap, port.column());
    Ending ending = runInto(collected, directive.clauses().getFirst());
    String lower = collected.take().toLowerCase(Locale.ROOT);
    if (directive.colon()) {
      port.write(
          directive.at() ? lower.toUpperCase(Locale.ROOT) : CommonNotation.capitalized(lower));
    } else {
      port.write(
          directive.at()
              ? Pattern.compile("\\p{L}")
                  .matcher(lower)
                  .replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT))
              : lower);
    }
    return ending;
  }

  private void justify(Directive directive, Parameters given) {
    if (directive.separators().stream().anyMatch(Directive::colon)) {
      throw Directive.mistake(
          "~< with ~:; or ~:> is standard Common Lisp, but is not supported here");
    }
    List<String> segments = new ArrayList<>();
    for (List<Directive> clause : directive.clauses()) {
      StringPort text = new StringPort(world.heap, 0);
      if (runInto(text, clause) != Ending.COMPLETE) {
        break;
      }
      segments.add(text.take());
    }
    if (directive.at()) {
      segments.add("");
    }
    while (segments.size() < 2 || (directive.colon() && !segments.getFirst().isEmpty())) {
      segments.addFirst("");
    }
    int gaps = segments.size() - 1;
    int padding =
        padding(
            segments.stream().mapToInt(String::length).sum(),
            Math.min(gaps * given.count(2, 0), LispString.MAX_LENGTH),
            given);
    for (int i = 0; i <= gaps; i++) {
      int share = i == gaps ? 0 : Math.ceilDiv(padding, gaps - i);
      port.write(segments.get(i) + given.character(3, " ").repeat(share));
      padding -= share;
    }
  }
}
