package yal.dialect.common.text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.text.CharacterNames;
import yal.dialect.common.text.CommonNotation;
import yal.dialect.common.text.LogicalBlocks;
import yal.dialect.common.text.Output;
import yal.dialect.common.text.pretty.LineBreaker;
import yal.dialect.common.text.pretty.PrettyPort;
import yal.heap.Ref;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.LispString;

/** FORMAT. */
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
  private final OutputPort port;
  private final FormatArguments arguments;
  private final int depth;

  private Format(CommonRuntime runtime, OutputPort port, FormatArguments arguments, int depth) {
    if (depth > DEEPEST) {
      throw Directive.mistake("control strings are nested too deeply");
    }
    this.runtime = runtime;
    this.port = port;
    this.arguments = arguments;
    this.depth = depth;
  }

  /**
   * All are slots: of the control, and of the arguments up to the end. Says how many are unused.
   */
  public static int write(CommonRuntime runtime, OutputPort port, int control, int first, int end) {
    Format format = new Format(runtime, port, new FormatArguments(runtime, first, end, null), 0);
    format.controlAt(control).runIn(format);
    return end - format.arguments.next;
  }

  private static List<Directive> parse(CommonRuntime runtime, String control) {
    return runtime.context.part(ControlStrings.class, _ -> new ControlStrings()).parse(control);
  }

  private Ending run(List<Directive> directives) {
    for (int i = 0; i < directives.size(); i++) {
      Directive directive = directives.get(i);
      int top = runtime.stack.top();
      Ending ending =
          obey(
              directive,
              directive.letter() == '/' ? Parameters.NONE : arguments.parametersOf(directive));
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
      case 'T' -> tabulate(directive, given);
      case '*' ->
          arguments.moveTo(
              directive.at()
                  ? arguments.first + given.count(0, 0)
                  : arguments.next + (directive.colon() ? -1 : 1) * given.count(0, 1));
      case '?' -> indirect(directive);
      case '{' -> iterate(directive, given.limit(0, Integer.MAX_VALUE));
      case '<' -> {
        if (directive.isLogicalBlock()) {
          logicalBlock(directive);
        } else {
          justify(directive, given);
        }
      }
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
      case '_' -> {
        if (port instanceof PrettyPort pretty) {
          pretty.newline(
              directive.colon()
                  ? directive.at() ? LineBreaker.Newline.MANDATORY : LineBreaker.Newline.FILL
                  : directive.at() ? LineBreaker.Newline.MISER : LineBreaker.Newline.LINEAR);
        }
      }
      case 'I' -> {
        if (port instanceof PrettyPort pretty) {
          pretty.indent(directive.colon(), given.number(0, 0));
        }
      }
      case '/' -> FormatCalls.callNamed(runtime, port, directive, arguments);
      case ' ' ->
          throw Directive.mistake("a blank follows a ~, which joins two lines only if it ends one");
      default -> throw Directive.mistake("there is no directive ~" + directive.letter());
    }
    return Ending.COMPLETE;
  }

  private long argument() {
    return arguments.take();
  }

  private void print(Directive directive, Parameters given) {
    int slot = arguments.takeSlot();
    long value = runtime.stack.get(slot);
    boolean readably = directive.letter() != 'A';
    boolean isEmptyList = value == Word.NIL && directive.colon();
    if (!given.has(0) && !given.has(2) && !isEmptyList) {
      Output.print(runtime, value, readably, port);
      return;
    }
    String text = isEmptyList ? "()" : Output.text(runtime, slot, readably, port);
    String padding =
        given.character(3, " ").repeat(padding(text.length(), given.count(2, 0), given));
    port.write(directive.at() ? padding + text : text + padding);
  }

  private void write(Directive directive) {
    StandardVariables standard = runtime.standard;
    int slot = arguments.takeSlot();
    List<Ref> lifted =
        directive.at() ? List.of(standard.printLength, standard.printLevel) : List.of();
    Supplier<String> text =
        () -> {
          long value = runtime.stack.get(slot);
          if (!(port instanceof PrettyPort)) {
            return Output.text(runtime, value, Output.escapes(runtime));
          }
          Output.print(runtime, value, Output.escapes(runtime), port);
          return "";
        };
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
    arguments.moveTo(arguments.next - (directive.colon() ? 1 : 0));
    boolean isOne = argument() == Word.fixnum(1);
    port.write(directive.at() ? (isOne ? "y" : "ies") : isOne ? "" : "s");
  }

  private void tabulate(Directive directive, Parameters given) {
    LineBreaker.Tab tab =
        new LineBreaker.Tab(
            directive.at(), directive.colon(), given.count(0, 1), given.count(1, 1));
    if (port instanceof PrettyPort pretty
        && pretty.isLayingOut()
        && (directive.colon() || pretty.position.writer() == PrettyPort.Writer.BLOCK)) {
      pretty.tab(tab);
    } else if (!directive.colon()) {
      port.write(" ".repeat(tab.sizeAt(port.column())));
    }
  }

  private Control nextControl() {
    return controlAt(arguments.takeSlot());
  }

  private Control controlAt(int slot) {
    long control = runtime.stack.get(slot);
    String text = LispString.text(runtime.heap, control);
    if (text != null) {
      List<Directive> directives = parse(runtime, text);
      return format -> format.run(directives);
    }
    if (!runtime.isFunction(control)) {
      throw Fault.of("FORMAT: {} is not a control string", control)
          .expecting("(OR STRING FUNCTION)");
    }
    return format -> {
      FormatCalls.callControl(runtime, format.port, slot, format.arguments);
      return Ending.COMPLETE;
    };
  }

  /** For the elements of the next argument, or else for the remaining arguments. */
  private Format inner(boolean takesRemaining) {
    return new Format(runtime, port, arguments.inner(takesRemaining), depth + 1);
  }

  private void indirect(Directive directive) {
    Control control = nextControl();
    Format inner = inner(directive.at());
    control.runIn(inner);
    arguments.next = directive.at() ? inner.arguments.next : arguments.next;
  }

  private void iterate(Directive directive, int most) {
    List<Directive> written = directive.clauses().getFirst();
    Control body = written.isEmpty() ? nextControl() : format -> format.run(written);
    Format inner = inner(directive.at());
    FormatArguments all = inner.arguments;
    boolean more = true;
    for (int turn = 0;
        more
            && turn < most
            && (all.areLeft() || (turn == 0 && directive.separators().getLast().colon()));
        turn++) {
      runtime.context.interrupts.poll();
      if (directive.colon() && all.areLeft()) {
        int top = runtime.stack.top();
        Format sublist = inner.inner(false);
        sublist.arguments.isLastTurn = !all.areLeft();
        more = body.runIn(sublist) != Ending.ESCAPE_ALL;
        runtime.stack.setTop(top);
      } else {
        more = body.runIn(inner) == Ending.COMPLETE;
      }
    }
    arguments.next = directive.at() ? all.next : arguments.next;
  }

  private void logicalBlock(Directive directive) {
    int slot;
    if (directive.at()) {
      slot = runtime.stack.hold(runtime.context.lists.ofSlots(arguments.next, arguments.end));
      arguments.next = arguments.end;
    } else {
      slot = arguments.takeSlot();
    }
    LogicalBlocks.write(
        runtime,
        port,
        slot,
        directive.brackets(),
        pretty -> {
          int top = runtime.stack.top();
          BlockList list = new BlockList(runtime, pretty, runtime.stack.get(slot));
          try {
            new Format(
                    runtime,
                    pretty,
                    new FormatArguments(runtime, list.first, list.end, list),
                    depth + 1)
                .run(directive.body());
          } catch (BlockList.End ended) {
            // The dots have been written, and the suffix follows.
          }
          runtime.stack.setTop(top);
        });
  }

  private List<Directive> chosen(Directive directive, Parameters given) {
    List<List<Directive>> clauses = directive.clauses();
    long value = given.has(0) ? given.word(0) : argument();
    if (directive.at()) {
      arguments.moveTo(arguments.next - (value == Word.NIL ? 0 : 1));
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
        : directive.colon() ? arguments.isLastTurn : !arguments.areLeft();
  }

  private boolean isAtMost(long a, long b) {
    return Word.isCharacter(a)
        ? LispString.codeOf(a) <= LispString.codeOf(b)
        : runtime.context.arithmetic.compare(a, b) <= 0;
  }

  private record Collected(String text, Ending ending) {}

  private Collected collect(int column, List<Directive> directives) {
    Ending[] ending = {Ending.COMPLETE};
    String text =
        PrettyPort.collect(
            runtime,
            port,
            column,
            aside -> ending[0] = new Format(runtime, aside, arguments, depth).run(directives));
    return new Collected(text, ending[0]);
  }

  private Ending convertCase(Directive directive) {
    List<Directive> body = directive.clauses().getFirst();
    if (port instanceof PrettyPort pretty) {
      IntUnaryOperator outer = pretty.conversion;
      pretty.conversion = outer == null ? new CaseConversion(directive) : outer;
      try {
        return run(body);
      } finally {
        pretty.conversion = outer;
      }
    }
    Collected plain = collect(port.column(), body);
    port.write(CommonNotation.mapCase(plain.text, new CaseConversion(directive)));
    return plain.ending;
  }

  private void justify(Directive directive, Parameters given) {
    List<String> segments = new ArrayList<>();
    Directive firstSeparator = directive.separators().getFirst();
    Parameters line = null;
    for (List<Directive> clause : directive.clauses()) {
      Collected segment = collect(0, clause);
      if (segment.ending != Ending.COMPLETE) {
        break;
      }
      segments.add(segment.text);
      if (segments.size() == 1 && firstSeparator.colon()) {
        line = arguments.parametersOf(firstSeparator);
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
