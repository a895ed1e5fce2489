package yal.dialect.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import yal.dialect.common.runtime.GlobalFunction;
import yal.registry.Declaration;
import yal.values.Resources;

/**
 * The builtins that are written in Lisp. Only their headings are read at the start: a definition
 * begins a line, and the documentation string of a listed one begins the line after its lambda
 * list.
 */
final class Prelude {
  private static final List<String> FILES =
      List.of(
          "control",
          "functions",
          "places",
          "properties",
          "lists",
          "sequences",
          "numbers",
          "bits",
          "floats",
          "text",
          "arrays",
          "tables",
          "structures",
          "types",
          "subtypes",
          "conditions",
          "streams",
          "printing",
          "pathnames",
          "time",
          "system");
  private static final String DOCUMENTATION = "\n  \"";

  private Prelude() {}

  static List<Declaration> builtins() {
    List<Declaration> builtins = new ArrayList<>();
    for (String file : FILES) {
      String text = Resources.text(Prelude.class, file + ".lisp");
      String topic = text.substring(";;; ".length(), text.indexOf('\n'));
      for (int start = text.indexOf("\n(def"); start >= 0; ) {
        int next = text.indexOf("\n(def", start + 1);
        builtins.add(declare(topic, text.substring(start + 1, next < 0 ? text.length() : next)));
        start = next;
      }
    }
    return builtins;
  }

  private static Declaration declare(String topic, String definition) {
    boolean isMacro = definition.startsWith("(defmacro");
    int nameStart = definition.indexOf(' ') + 1;
    int nameEnd = definition.indexOf(' ', nameStart);
    String name = definition.substring(nameStart, nameEnd).toUpperCase(Locale.ROOT);
    String takes = "";
    String help = "";
    if (Declaration.isListed(name)) {
      int quote = definition.indexOf(DOCUMENTATION);
      int helpStart = quote + DOCUMENTATION.length();
      takes = definition.substring(nameEnd + 2, quote - 1);
      help = definition.substring(helpStart, definition.indexOf("\"\n", helpStart));
    }
    return new Declaration(
        topic,
        List.of(name),
        takes,
        isMacro ? "macro" : "function",
        help,
        false,
        _ -> new GlobalFunction(definition, isMacro));
  }
}
