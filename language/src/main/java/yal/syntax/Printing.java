package yal.syntax;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.LispString;

/** The state of printing one value, as a single line. */
public final class Printing {
  private static final int CHUNK_LENGTH = 8192;

  /** Anything longer is not laid out, so that it need not be held as a whole. */
  private static final int LONGEST_FOLDED = 200_000;

  /** A list or group that has been opened. */
  private static final class Open {
    final String close;
    final int level;
    final @Nullable Iterator<? extends Part> parts;
    long rest;
    int written;

    Open(String close, int level, @Nullable Iterator<? extends Part> parts, long rest) {
      this.close = close;
      this.level = level;
      this.parts = parts;
      this.rest = rest;
    }
  }

  final StringBuilder text = new StringBuilder();

  /** Whether it has been found to hold a value that has a printer. */
  public final boolean needsPrinters;

  private @Nullable Outline outline;
  private final @Nullable Guide guide;
  private final int outerLevel;

  private final Printer printer;
  private final Heap heap;
  private final Notation notation;
  private final boolean readably;
  private final Set<Integer> cycleEntries;
  private final Map<Integer, Integer> labels = new HashMap<>();
  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private final int longest;
  private final int deepest;

  /** The value to be written next, or UNBOUND. */
  private long next;

  /** One for which no printer will run. */
  Printing(Printer printer, long value, boolean readably) {
    this(printer, value, readably, false, null);
  }

  /** Without a guide, it must be given up if it {@link #needsPrinters}. */
  public Printing(Printer printer, long value, boolean readably, @Nullable Guide guide) {
    this(printer, value, readably, true, guide);
  }

  private Printing(
      Printer printer, long value, boolean readably, boolean seeksPrinters, @Nullable Guide guide) {
    this.guide = guide;
    outline = guide;
    outerLevel = guide == null ? 0 : guide.level();
    this.printer = printer;
    this.readably = readably;
    heap = printer.data.heap;
    notation = printer.notation;
    Cycles cycles =
        new Cycles(heap, notation, seeksPrinters && (guide == null || !notation.hasPrinter(value)));
    cycleEntries = guide != null && !guide.seeksCycles() ? Set.of() : cycles.entryPoints(value);
    needsPrinters = cycles.hasMetPrinter;
    longest = notation.longestList();
    deepest = notation.deepestList();
    next = value;
  }

  /** The text in lines of {@code width}, or null if it is too long to lay out and must be sent. */
  public @Nullable String fold(int width) {
    Folding folding = new Folding();
    outline = folding;
    boolean isWhole = writeUpTo(LONGEST_FOLDED);
    outline = null;
    return isWhole ? folding.fold(text.toString(), width) : null;
  }

  /** Hands the text to {@code sink} in pieces. */
  public void send(Consumer<String> sink) {
    boolean finished = false;
    while (!finished) {
      finished = writeUpTo(CHUNK_LENGTH);
      sink.accept(text.toString());
      text.setLength(0);
      printer.data.interrupts.pollNow();
    }
  }

  /** The text as a whole, for which the heap must have room. */
  public String whole() {
    while (!writeUpTo(text.length() + CHUNK_LENGTH)) {
      LispString.requireLength(text.length());
      heap.requireBulk(text.length());
      printer.data.interrupts.pollNow();
    }
    return text.toString();
  }

  /** Returns whether the whole value has been written. */
  boolean writeUpTo(int length) {
    while (next != Word.UNBOUND || !open.isEmpty()) {
      if (text.length() >= length) {
        return false;
      }
      long value = next;
      next = Word.UNBOUND;
      if (value == Word.UNBOUND) {
        advance(open.element());
      } else {
        write(value);
      }
    }
    return true;
  }

  private void write(Part part) {
    if (part instanceof Part.Value value) {
      next = value.word();
    } else if (part instanceof Part.Literal literal) {
      text.append(literal.text());
    } else {
      begin((Part.Group) part, Word.NIL);
    }
  }

  private void write(long value) {
    if (isCycleEntry(value)) {
      Integer known = labels.putIfAbsent(Cycles.keyOf(value), labels.size() + 1);
      text.append('#').append(known != null ? known + "#" : labels.size() + "=");
      if (known != null) {
        return;
      }
    }
    // The lists of a cycle stay here, where their labels are known.
    if (guide != null
        && !open.isEmpty()
        && (cycleEntries.isEmpty() || !Word.isCell(value))
        && guide.takes(value, text.length(), open.element().level)) {
      return;
    }
    if (!Cycles.mayHaveParts(value)) {
      text.append(printer.atom(value, readably));
      return;
    }
    Part.Group group = notation.groupOf(value);
    // An abbreviation would pass over the label of the list's second cell.
    if (group != null && Word.isCell(value) && endsList(heap.cdr(value))) {
      group = null;
    }
    if (group != null || Word.isCell(value)) {
      begin(group, value);
    } else {
      text.append(printer.atom(value, readably));
    }
  }

  /** Opens the group, or else the list. A group without a closing bracket is no further level. */
  private void begin(Part.@Nullable Group group, long list) {
    String close = group == null ? ")" : group.close();
    int level = (open.isEmpty() ? outerLevel : open.element().level) + (close.isEmpty() ? 0 : 1);
    if (level > deepest && !close.isEmpty()) {
      text.append('#');
      return;
    }

    String opening = group == null ? "(" : group.open();
    text.append(opening);
    open.push(new Open(close, level, group == null ? null : group.parts().iterator(), list));
    if (outline != null) {
      outline.open(text.length(), opening, close, group != null && group.isColumn());
    }
  }

  private void advance(Open innermost) {
    Iterator<? extends Part> parts = innermost.parts;
    long rest = innermost.rest;
    boolean isCut = !innermost.close.isEmpty() && innermost.written > longest;
    if (isCut || (parts == null ? rest == Word.NIL : !parts.hasNext())) {
      if (outline != null) {
        outline.close(text.length());
      }
      text.append(open.pop().close);
      return;
    }
    if (innermost.written > 0) {
      blank();
    }
    if (parts == null && (!Word.isCell(rest) || (innermost.written > 0 && endsList(rest)))) {
      text.append('.');
      blank();
      next = rest;
      innermost.rest = Word.NIL;
    } else if (innermost.written++ == longest && !innermost.close.isEmpty()) {
      text.append("...");
    } else if (parts != null) {
      write(parts.next());
    } else {
      next = heap.car(rest);
      innermost.rest = heap.cdr(rest);
    }
  }

  private void blank() {
    if (outline != null) {
      outline.blank(text.length());
    }
    text.append(' ');
  }

  private boolean endsList(long rest) {
    return isCycleEntry(rest) || (guide != null && guide.endsList(rest));
  }

  private boolean isCycleEntry(long word) {
    return !cycleEntries.isEmpty()
        && (Cycles.mayHaveParts(word) || Word.isSymbol(word))
        && cycleEntries.contains(Cycles.keyOf(word));
  }
}
