package yal.common.builtins;

import java.util.ArrayList;
import java.util.List;
import yal.library.Declared;
import yal.library.Topic;

/** The topics of the nodes for numbers and for text. */
public final class NumberAndTextTopics {
  private static final List<Topic> TOPICS =
      List.of(
          new Topic("Numbers", NumberFunctions.class),
          new Topic("Numbers", Transcendental.class),
          new Topic("Numbers", BitFunctions.class),
          new Topic("Symbols", SymbolFunctions.class),
          new Topic("Reading and printing", TextWriting.class));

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
