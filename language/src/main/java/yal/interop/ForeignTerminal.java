package yal.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.jspecify.annotations.Nullable;
import yal.syntax.Printer;
import yal.syntax.Terminal;
import yal.toplevel.Abort;
import yal.values.Fault;

/**
 * An editor of the host's, with the methods of a terminal. For Ctrl-C its {@code read} gives false.
 */
record ForeignTerminal(Object editor) implements Terminal {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  @Override
  public @Nullable String read(String prompt, boolean isForm) {
    Object entry = invoke("read", prompt, isForm);
    if (entry instanceof Boolean) {
      throw Abort.ofRun();
    }
    return entry instanceof String text ? text : null;
  }

  @Override
  public void report(String lines) {
    invoke("report", lines);
  }

  @Override
  public int width() {
    return invoke("width") instanceof Integer columns ? columns : Printer.ONE_LINE;
  }

  private Object invoke(String method, Object... arguments) {
    try {
      return INTEROP.invokeMember(editor, method, arguments);
    } catch (InteropException e) {
      throw Fault.of("the line editor has no method " + method);
    }
  }
}
