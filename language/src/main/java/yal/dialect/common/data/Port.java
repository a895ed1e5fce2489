package yal.dialect.common.data;

import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;

/** A stream of characters. */
public abstract class Port extends HeapObject {
  private boolean isOpen = true;

  private @Nullable Pathname pathname;

  Port() {}

  /** That of its file, if it has one. */
  public @Nullable Pathname pathname() {
    return pathname == null ? null : pathname.copy();
  }

  public final void setPathname(Pathname path) {
    pathname = path.copy();
  }

  public final boolean isOpen() {
    return isOpen;
  }

  /** With {@code abort}, a file that was to be replaced stays as it was. */
  public final void close(boolean abort) {
    if (isOpen && !isStandard()) {
      isOpen = false;
      finish(abort);
    }
  }

  /** Whether this is one of the process's own streams, which are never closed. */
  public boolean isStandard() {
    return false;
  }

  void finish(boolean abort) {}

  /** The name of its type, if that is more than STREAM. */
  public @Nullable String type() {
    return null;
  }

  /** How far it has been read or written, or -1 if that is not known. A file's is in bytes. */
  public long position() {
    return -1;
  }

  /** Says whether it has gone to that position. */
  public boolean moveTo(long position) {
    return position == position();
  }

  /** The last position, or -1. */
  public long end() {
    return position();
  }
}
