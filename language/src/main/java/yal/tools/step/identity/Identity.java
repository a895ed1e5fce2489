package yal.tools.step.identity;

/** Stands for one object in the texts of several steps, wherever the collector moves that. */
public final class Identity {
  /** The tests of sameness. Each takes for the same whatever the one before it does. */
  public enum Test {
    EQ,
    EQL,
    EQUAL
  }

  private final Test loosest;

  /** The test is the loosest that tells the object from a copy of it. */
  Identity(Test loosest) {
    this.loosest = loosest;
  }

  public boolean mattersTo(Test test) {
    return test.compareTo(loosest) <= 0;
  }
}
