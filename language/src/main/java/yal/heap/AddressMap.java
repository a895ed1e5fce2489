package yal.heap;

import org.jspecify.annotations.Nullable;

/** A hash map from cell addresses, with open addressing so that a lookup allocates nothing. */
final class AddressMap<V> {
  /** Receives the entries of a map. */
  interface Visitor<V> {
    void visit(int address, V value);
  }

  private static final int FREE = 0;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  // A key is its address plus one, which leaves zero to mean a free place.
  private int[] keys;
  private @Nullable Object[] values;
  private int used;

  /**
   * Give the real size when copying a map: keys that arrive in hash order pile up in a small one.
   */
  AddressMap(int expected) {
    int capacity = 4 * Integer.highestOneBit(Math.max(4, expected));
    keys = new int[capacity];
    values = new Object[capacity];
  }

  int size() {
    return used;
  }

  boolean isEmpty() {
    return used == 0;
  }

  @Nullable V get(int address) {
    return valueAt(place(address));
  }

  /** A null value removes the entry. */
  void put(int address, @Nullable V value) {
    int place = place(address);
    values[place] = value;
    if (keys[place] == FREE) {
      keys[place] = address + 1;
      if (++used > keys.length / 2) {
        grow();
      }
    }
  }

  void forEach(Visitor<V> visitor) {
    for (int place = 0; place < keys.length; place++) {
      V value = valueAt(place);
      if (value != null) {
        visitor.visit(keys[place] - 1, value);
      }
    }
  }

  @SuppressWarnings("unchecked") // Only put stores values.
  private @Nullable V valueAt(int place) {
    return (V) values[place];
  }

  private int place(int address) {
    int mask = keys.length - 1;
    int hash = address * GOLDEN_RATIO;
    int place = (hash ^ hash >>> 15) & mask;
    while (keys[place] != FREE && keys[place] != address + 1) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    AddressMap<V> larger = new AddressMap<>(used);
    forEach(larger::put);
    keys = larger.keys;
    values = larger.values;
    used = larger.used;
  }
}
