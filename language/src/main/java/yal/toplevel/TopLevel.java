package yal.toplevel;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import yal.nodes.YalContext;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.advice.Proofreader;

/** How a dialect reads programs and shows their values. */
public interface TopLevel {
  static TopLevel of(YalContext context) {
    return context.part(TopLevel.class);
  }

  /** Runs a whole source and returns its last value. An interactive one prints each. */
  long run(Source source, @Nullable Node caller);

  /** Runs the next item of standard input and prints its value. False if there was none. */
  boolean readEvalPrint(String prompt, Node caller);

  /** Whether an entry at the prompt ends between forms, so that it can run. Runs nothing. */
  boolean isComplete(String entry);

  /** What gives advice on the texts that this top level reads. */
  Proofreader proofreader();

  /** Hands over each form of a source with its place, and each mistake. Evaluates nothing. */
  void readWithoutRunning(
      Source source, ObjLongConsumer<Span> forms, Consumer<ReadException> mistakes);

  /** READ: the next form of the data, or {@link Reader#END}. */
  long readData();
}
