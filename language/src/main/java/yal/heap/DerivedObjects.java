package yal.heap;

/**
 * Objects made from cells, such as the nodes of a form. Each lives as long as its cell does, and
 * may refer to that cell without keeping itself alive.
 */
public final class DerivedObjects<V extends HeapObject> extends CellTable<V> {
  @Override
  public void traceDependents(Tracer tracer) {
    forEach(
        (address, object) -> {
          if (!object.isMarked() && tracer.survivor(Word.cell(address)) != Word.UNBOUND) {
            tracer.trace(object.word());
          }
        });
  }
}
