package yal.dialect.common.data;

import yal.heap.Heap;
import yal.syntax.Console;

/** Where characters go. Writing never collects. */
public abstract class OutputPort extends Port {
  private int column;

  protected OutputPort(int column) {
    this.column = column;
  }

  public static OutputPort standard(Heap heap, Console console) {
    return heap.add(
        new OutputPort(0) {
          @Override
          protected void send(String text) {
            console.write(text);
          }

          @Override
          protected void send(char character) {
            console.write(character);
          }

          @Override
          public int column() {
            return console.column();
          }

          @Override
          public void flush() {
            console.flush();
          }

          @Override
          public boolean isStandard() {
            return true;
          }
        },
        0);
  }

  public static OutputPort errors(Heap heap, Console console) {
    return heap.add(
        new OutputPort(0) {
          @Override
          protected void send(String text) {
            console.writeError(text);
          }

          @Override
          public boolean isStandard() {
            return true;
          }
        },
        0);
  }

  protected abstract void send(String text);

  protected void send(char character) {
    send(String.valueOf(character));
  }

  public final void write(String text) {
    int lineStart = text.lastIndexOf('\n') + 1;
    send(text);
    column = (lineStart > 0 ? 0 : column) + text.length() - lineStart;
  }

  public final void writeCharacter(int code) {
    if (Character.isBmpCodePoint(code)) {
      send((char) code);
      column = code == '\n' ? 0 : column + 1;
    } else {
      write(Character.toString(code));
    }
  }

  public int column() {
    return column;
  }

  /** Ends the present line, and says whether there was anything on it. */
  public final boolean freshLine() {
    boolean isBegun = column() > 0;
    write(isBegun ? "\n" : "");
    return isBegun;
  }

  public void writeByte(long integer) {
    throw misuse(word(), NOT_BINARY);
  }

  public void flush() {}

  @Override
  public final boolean isOutput() {
    return true;
  }

  @Override
  public final OutputPort writer() {
    requireOpen();
    return this;
  }

  @Override
  public String toString() {
    return "OUTPUT STREAM";
  }
}
