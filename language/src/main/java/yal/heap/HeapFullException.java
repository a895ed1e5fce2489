package yal.heap;

/** Thrown when the program keeps more cells than the limit allows. The heap itself is intact. */
public class HeapFullException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public HeapFullException(String message) {
    super(message, null, false, false);
  }
}
