package yal.heap;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/**
 * A map from cells to Java objects. An entry follows its cell when that moves, and is dropped when
 * it dies.
 */
public class CellTable<V> implements RootSet {
  // Kept apart so that a partial collection need not look at the settled entries.
  private AddressMap<V> recent = new AddressMap<>(0);
  private AddressMap<V> settled = new AddressMap<>(0);

  @TruffleBoundary
  public final @Nullable V get(long cell) {
    V value = settled.get(Word.index(cell));
    return value != null ? value : recent.get(Word.index(cell));
  }

  /** A null value removes the entry. */
  @TruffleBoundary
  public final void put(long cell, @Nullable V value) {
    int address = Word.index(cell);
    (settled.get(address) != null ? settled : recent).put(address, value);
  }

  public final void clear() {
    recent = recent.isEmpty() ? recent : new AddressMap<>(0);
    settled = settled.isEmpty() ? settled : new AddressMap<>(0);
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full || tracer.freesOldCells()) {
      AddressMap<V> before = settled;
      settled = new AddressMap<>(before.pageCount() + recent.pageCount());
      settle(before, tracer, full);
    }
    if (!recent.isEmpty()) {
      settle(recent, tracer, full);
      recent = new AddressMap<>(0);
    }
  }

  /** Says whether to keep an entry whose cell has survived and now lies at {@code address}. */
  boolean keep(int address, V value, boolean full) {
    return true;
  }

  final void forEachRecent(AddressMap.Visitor<V> visitor) {
    recent.forEach(visitor);
  }

  final void forEach(AddressMap.Visitor<V> visitor) {
    settled.forEach(visitor);
    recent.forEach(visitor);
  }

  private void settle(AddressMap<V> entries, Tracer tracer, boolean full) {
    entries.forEach(
        (address, value) -> {
          long survivor = tracer.survivor(Word.cell(address));
          if (survivor != Word.UNBOUND && keep(Word.index(survivor), value, full)) {
            settled.put(Word.index(survivor), value);
          }
        });
  }
}
