package yal.dialect.common.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.values.LispString;

/** The name of a file, in its parts. It never changes, and two of the same parts are EQUAL. */
public final class Pathname extends HeapObject {
  /** Empty, or ends with a slash. */
  public final String folder;

  public final @Nullable String name;
  public final @Nullable String type;

  public Pathname(String folder, @Nullable String name, @Nullable String type) {
    this.folder = folder;
    this.name = name;
    this.type = type;
  }

  /** A dot that starts the file's name belongs to the name. */
  public static Pathname parse(String path) {
    int start = path.lastIndexOf('/') + 1;
    int dot = path.lastIndexOf('.');
    String folder = path.substring(0, start);
    return dot > start
        ? new Pathname(folder, path.substring(start, dot), path.substring(dot + 1))
        : new Pathname(folder, start == path.length() ? null : path.substring(start), null);
  }

  public static @Nullable Pathname of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof Pathname pathname ? pathname : null;
  }

  /** The word for this pathname. May collect, unless it has one already. */
  public long enter(Heap heap) {
    if (index() < 0) {
      LispString.makeRoom(heap, toString().length());
      heap.add(this, LispString.weight(toString().length()));
    }
    return word();
  }

  public String file() {
    return (name == null ? "" : name) + (type == null ? "" : "." + type);
  }

  @Override
  public String toString() {
    return folder + file();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pathname that
        && folder.equals(that.folder)
        && Objects.equals(name, that.name)
        && Objects.equals(type, that.type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(folder, name, type);
  }
}
