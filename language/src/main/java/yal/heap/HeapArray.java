package yal.heap;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/**
 * An object with many words, such as the elements of a vector. A minor collection looks only at the
 * cards of an old one in which something young may have been stored.
 */
public abstract class HeapArray extends HeapObject {
  private static final int CARD_SHIFT = 6;
  private static final long[] NO_WORDS = {};
  private static final boolean[] NO_CARDS = {};

  private long[] words = NO_WORDS;

  /** By card. Made at the first store that needs it, since most arrays die young. */
  private boolean[] isRemembered = NO_CARDS;

  /** A run of words that a minor collection has to look at. */
  record Card(HeapArray array, int number) {
    void trace(Tracer tracer) {
      int from = number << CARD_SHIFT;
      array.trace(tracer, from, Math.min(from + (1 << CARD_SHIFT), array.words.length));
    }

    void forget() {
      if (number < array.isRemembered.length) {
        array.isRemembered[number] = false;
      }
    }
  }

  /** For reading, and for storing words that are not {@link Word#mayBeYoung}. */
  public final long[] words() {
    return words;
  }

  /** The caller has checked the index. */
  public final long word(long index) {
    return Unchecked.get(words, index, 0);
  }

  /** The caller has checked the index, and that the word is not {@link Word#mayBeYoung}. */
  public final void setPlainWord(long index, long word) {
    Unchecked.set(words, index, 0, word);
  }

  public final void setWord(Heap heap, int index, long word) {
    words[index] = word;
    if (Word.mayBeYoung(word) && !isYoung) {
      int card = index >> CARD_SHIFT;
      if (CompilerDirectives.injectBranchProbability(
          CompilerDirectives.SLOWPATH_PROBABILITY,
          card >= isRemembered.length || !isRemembered[card])) {
        remember(heap, card);
      }
    }
  }

  /** To be called after any words have been stored in that range of {@link #words}. */
  public final void noteStores(Heap heap, int from, int to) {
    for (int card = from >> CARD_SHIFT; !isYoung && card << CARD_SHIFT < to; card++) {
      if (card >= isRemembered.length || !isRemembered[card]) {
        remember(heap, card);
      }
    }
  }

  /** Any word of the replacement that may be young must be where it was, or be noted afterwards. */
  protected final void replaceWords(long[] replacement) {
    words = replacement;
  }

  @Override
  protected final void trace(Tracer tracer) {
    trace(tracer, 0, words.length);
  }

  private void trace(Tracer tracer, int from, int to) {
    long[] traced = words;
    for (int i = from; i < to; i++) {
      if (!Word.isFixnum(traced[i]) && traced[i] != Word.NIL) {
        traced[i] = tracer.trace(traced[i]);
      }
    }
  }

  @TruffleBoundary
  private void remember(Heap heap, int card) {
    if (card >= isRemembered.length) {
      isRemembered = Arrays.copyOf(isRemembered, (words.length >> CARD_SHIFT) + 1);
    }
    isRemembered[card] = true;
    heap.roots.remember(new Card(this, card));
  }
}
