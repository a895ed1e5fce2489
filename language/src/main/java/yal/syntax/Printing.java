package yal.syntax;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;

/** The state of printing one value, as a single line. */
final class Printing {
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

  /** Hears where the line could be broken. */
  @Nullable Folding folding;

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

  Printing(Printer printer, long value, boolean readably) {
    this.printer = printer;
    this.readably = readably;
    heap = printer.data.heap;
    notation = printer.notation;
    cycleEntries = new Cycles(heap, notation).entryPoints(value);
    longest = notation.longestList();
    deepest = notation.deepestList();
    next = value;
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
    if (!Cycles.mayHaveParts(value)) {
      text.append(printer.atom(value, readably));
      return;
    }
    // An abbreviation would pass over the label of the list's second cell.
    Part.Group group =
        Word.isCell(value) && isCycleEntry(heap.cdr(value)) ? null : notation.groupOf(value);
    if (group != null || Word.isCell(value)) {
      begin(group, value);
    } else {
      text.append(printer.atom(value, readably));
    }
  }

  /** Opens the group, or else the list. A group without a closing bracket is no further level. */
  private void begin(Part.@Nullable Group group, long list) {
    String close = group == null ? ")" : group.close();
    int level = (open.isEmpty() ? 0 : open.element().level) + (close.isEmpty() ? 0 : 1);
    if (level > deepest) {
      text.append('#');
      return;
    }

    text.append(group == null ? "(" : group.open());
    open.push(new Open(close, level, group == null ? null : group.parts().iterator(), list));
    if (folding != null) {
      folding.open(text.length(), group != null && group.isColumn());
    }
  }

  private void advance(Open innermost) {
    Iterator<? extends Part> parts = innermost.parts;
    long rest = innermost.rest;
    boolean isCut = !innermost.close.isEmpty() && innermost.written > longest;
    if (isCut || (parts == null ? rest == Word.NIL : !parts.hasNext())) {
      if (folding != null) {
        folding.close(text.length());
      }
      text.append(open.pop().close);
      return;
    }
    if (innermost.written > 0) {
      blank();
    }
    if (parts == null && (!Word.isCell(rest) || (innermost.written > 0 && isCycleEntry(rest)))) {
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
    if (folding != null) {
      folding.blank(text.length());
    }
    text.append(' ');
  }

  private boolean isCycleEntry(long word) {
    return !cycleEntries.isEmpty()
        && (Cycles.mayHaveParts(word) || Word.isSymbol(word))
        && cycleEntries.contains(Cycles.keyOf(word));
  }
}
