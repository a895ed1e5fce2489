package yal.dialect.common.text.pretty;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.heap.CellTable;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.values.LispData;

/**
 * Finds the labels for *PRINT-CIRCLE* when a program has a hand in the printing. All is printed
 * twice, the first time only to see which objects come up more than once.
 */
public final class Sharing {
  private static final class Use {
    boolean isShared;
    int label;
  }

  private final LispData data;
  private final CellTable<Use> cells;

  /** By the object, since the word of one that has been freed is used again. */
  private final IdentityHashMap<HeapObject, Use> objects = new IdentityHashMap<>();

  private boolean isCounting = true;
  private int labels;

  public Sharing(LispData data) {
    this.data = data;
    cells = data.heap.addRootSet(new CellTable<>());
  }

  public void release() {
    data.heap.removeRootSet(cells);
  }

  public boolean isCounting() {
    return isCounting;
  }

  public void endCounting() {
    isCounting = false;
  }

  /** Whether the object needs a label. While counting, this is a use of it. */
  public boolean isShared(long word) {
    Use use = useOf(word);
    if (use == null && isCounting && Word.isPointer(word)) {
      cells.put(word, new Use());
    } else if (use == null && isCounting) {
      objects.put(objectOf(word), new Use());
    } else if (use != null && isCounting) {
      use.isShared = true;
    }
    return use != null && use.isShared;
  }

  /** Writes any #n= or #n#, and says whether the object itself is to follow. */
  public boolean writeLabel(long word, OutputPort port) {
    if (!isShared(word)) {
      return true;
    }
    Use use = Objects.requireNonNull(useOf(word));
    boolean isFirst = !isCounting && use.label == 0;
    use.label = isFirst ? ++labels : use.label;
    port.write("#" + use.label + (isFirst ? "=" : "#"));
    return isFirst;
  }

  private @Nullable Use useOf(long word) {
    return Word.isPointer(word) ? cells.get(word) : objects.get(objectOf(word));
  }

  private HeapObject objectOf(long word) {
    return Word.isSymbol(word) ? data.symbols.get(word) : data.heap.object(word);
  }
}
