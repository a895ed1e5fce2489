package yal.dialect.common.runtime;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.Definition;

/**
 * A global function or macro. A builtin that is written in Lisp is read and analyzed when it is
 * first used.
 */
public class GlobalFunction implements Definition {
  /**
   * Extra room while such a builtin is loaded, since it must not count against the heap's limit.
   */
  private static final int ROOM_TO_LOAD = 20_000;

  /** About what the records of a builtin generic function and its methods take. */
  private static final int CELLS_OF_GENERIC = 20;

  public final boolean isMacro;
  private final String libraryText;

  private @Nullable Ref function;

  public GlobalFunction(Heap heap, long function, boolean isMacro) {
    this("", isMacro);
    this.function = heap.ref(function);
  }

  /** The text is a DEFUN, DEFMACRO or DEFGENERIC. */
  public GlobalFunction(String libraryText, boolean isMacro) {
    this.libraryText = libraryText;
    this.isMacro = isMacro;
  }

  /** For a macro, its expander. May run Lisp. */
  public long function(CommonRuntime runtime) {
    if (function == null) {
      int kept = 0;
      runtime.heap.raiseLimit(ROOM_TO_LOAD);
      try {
        Template template = runtime.libraryAnalyzer.analyze(libraryText(), isMacro);
        boolean isGeneric = libraryText().startsWith("(defgeneric");
        function = runtime.heap.ref(isGeneric ? runtime.call(template.word()) : template.word());
        kept = template.unit().exemptFromLimit() + (isGeneric ? CELLS_OF_GENERIC : 0);
      } finally {
        runtime.heap.raiseLimit(kept - ROOM_TO_LOAD);
      }
    }
    return function.get();
  }

  protected String libraryText() {
    return libraryText;
  }

  /** The function, or UNBOUND if that has yet to be loaded. */
  public long loaded() {
    return function == null ? Word.UNBOUND : function.get();
  }

  /** The code of a program's own definition. */
  public @Nullable Template template(Heap heap) {
    Template template = Template.of(heap, loaded());
    return template == null || template.unit().isInternal ? null : template;
  }

  @Override
  public String kind() {
    return isMacro ? "macro" : "function";
  }

  @Override
  public boolean evaluatesArguments() {
    return !isMacro;
  }

  @Override
  public void trace(Tracer tracer) {
    if (function != null) {
      function.trace(tracer);
    }
  }
}
