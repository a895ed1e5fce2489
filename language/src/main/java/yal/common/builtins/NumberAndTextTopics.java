package yal.common.builtins;

import java.util.ArrayList;
import yal.library.Declared;
import java.util.List;
import yal.library.Topic;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;

/** The topics of the nodes for numbers and for text. */
public final class NumberAndTextTopics {
  private static final List<Topic> TOPICS =
      List.of(
          new Topic("Numbers", NumberFunctions.class, NumberFunctionsFactory.getFactories()),
          new Topic("Numbers", Transcendental.class, TranscendentalFactory.getFactories()),
          new Topic("Numbers", BitFunctions.class, BitFunctionsFactory.getFactories()),
          new Topic("Symbols", SymbolFunctions.class, SymbolFunctionsFactory.getFactories()),
          new Topic(
              "Reading and printing", TextWriting.class, TextWritingFactory.getFactories()));

  private NumberAndTextTopics() {}

  public static List<Declared> builtins() {
    List<Declared> builtins = new ArrayList<>();
    for (Topic topic : TOPICS) {
      for (Declared builtin : topic.builtins()) {
        builtins.add(builtin.as(builtin.topic(), builtin.names(), "function"));
      }
    }
    return builtins;
  }
}
