package yal.tools.step;

import yal.syntax.Console;

/** Prints each step on a line, with its rule as a comment. */
record StepPrinter(Console console, String commentMark) implements StepListener {
  private static final int COMMENT_COLUMN = 44;

  @Override
  public void settled(Step told, Step step) {
    if (step.sort() == Step.Sort.REWRITE && step.after().text().equals(step.before().text())) {
      return;
    }
    String line = (step.sort() == Step.Sort.START ? "   " : "=> ") + step.after().text();
    if (step.sort() != Step.Sort.START) {
      String variables = step.variables().summary();
      String note = step.rule() + (variables.isEmpty() ? "" : ", " + variables);
      line += " ".repeat(Math.max(2, COMMENT_COLUMN - line.length())) + commentMark + " ";
      line += note.replace('\n', ' ');
    }
    console.freshLine();
    console.write(line + "\n");
  }
}
