package yal.dialect.lisp15;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.values.Symbol;
import yal.values.WordStack;

/**
 * The core image that a packet starts from: every symbol's properties, and each cell they reach.
 */
final class Snapshot implements RootSet {
  private final YalContext context;
  private final Heap heap;
  private final List<Symbol> interned;
  private final List<Symbol> symbols = new ArrayList<>();
  private final long gensyms;

  /** Each symbol and its property list, or a cell and its two halves. */
  private long[] words = new long[64];

  private int size;

  Snapshot(YalContext context) {
    this.context = context;
    heap = context.heap;
    // Only a full collection looks at the words here, so none of them may be a new cell.
    heap.collect();
    interned = context.symbols.all();
    gensyms = context.gensyms;
    record();
    heap.addRootSet(this);
  }

  /** Lets go of the image, after going back to it if {@code restore}. */
  void close(boolean restore) {
    if (restore) {
      restore();
    }
    heap.removeRootSet(this);
  }

  @Override
  public void traceRoots(Tracer tracer) {
    for (int i = 0; i < size; i++) {
      words[i] = tracer.trace(words[i]);
    }
  }

  private void record() {
    BitSet seenCells = new BitSet();
    BitSet seenSymbols = new BitSet();
    WordStack pending = new WordStack();
    interned.forEach(symbol -> pending.push(symbol.word()));
    while (!pending.isEmpty()) {
      long word = pending.pop();
      BitSet seen = Word.isCell(word) ? seenCells : seenSymbols;
      if ((Word.isCell(word) || Word.isSymbol(word)) && !seen.get(Word.index(word))) {
        seen.set(Word.index(word));
        add(word);
        if (Word.isCell(word)) {
          pending.push(add(heap.car(word)));
          pending.push(add(heap.cdr(word)));
        } else {
          symbols.add(context.symbols.get(word));
          pending.push(add(symbols.getLast().properties().get()));
        }
      }
    }
  }

  private long add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
    return word;
  }

  private void restore() {
    List<Symbol> later = context.symbols.all();
    for (Symbol symbol : later) {
      symbol.properties().set(Word.NIL);
    }
    for (int i = 0; i < size; ) {
      long word = words[i++];
      long first = words[i++];
      if (Word.isSymbol(word)) {
        context.symbols.get(word).properties().set(first);
        continue;
      }
      long second = words[i++];
      if (heap.car(word) != first) {
        heap.replaceCar(word, first);
      }
      if (heap.cdr(word) != second) {
        heap.replaceCdr(word, second);
      }
    }
    interned.forEach(symbol -> context.symbols.setInterned(symbol, true));
    Stream.concat(later.stream(), symbols.stream())
        .distinct()
        .forEach(Properties.of(context)::refresh);
    context.gensyms = gensyms;
    heap.counter.turn(false);
  }
}
