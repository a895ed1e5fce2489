package yal.dialect.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import yal.dialect.common.runtime.GlobalFunction;
import yal.registry.Declaration;
import yal.values.Resources;

/**
 * A file of builtins that are written in Lisp. Only their headings are read here: a definition
 * begins a line, and the documentation string of a listed one begins the line after its lambda
 * list.
 *
 * <p>Besides DEFUN and DEFMACRO there are three forms. DEFGENERIC has its methods as options.
 * {@code (defvar %*name*)} is a special variable that starts as NIL. {@code (defrecord %point x y)}
 * is a structure that programs cannot look into, with %MAKE-POINT, which takes keywords, %POINT-P,
 * and the places %POINT-X and %POINT-Y.
 */
final class Prelude {

  private static final String DOCUMENTATION = "\n  \"";

  final List<Declaration> builtins = new ArrayList<>();
  final List<String> variables = new ArrayList<>();

  Prelude(String file) {
    String text = Resources.text(Prelude.class, file + ".lisp");
    String topic = text.substring(";;; ".length(), text.indexOf('\n'));
    for (int start = text.indexOf("\n(def"); start >= 0; ) {
      int next = text.indexOf("\n(def", start + 1);
      String definition = text.substring(start + 1, next < 0 ? text.length() : next);
      if (definition.startsWith("(defrecord ")) {
        declareRecord(topic, wordsOf(definition), builtins);
      } else if (definition.startsWith("(defvar ")) {
        variables.add(wordsOf(definition).getFirst());
      } else {
        builtins.add(declare(topic, definition));
      }
      start = next;
    }
  }

  /** What follows the head of a list of atoms. */
  private static List<String> wordsOf(String definition) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(definition.substring(0, definition.indexOf(')')));
    tokens.nextToken();
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken().toUpperCase(Locale.ROOT));
    }
    return words;
  }

  private static void declareRecord(String topic, List<String> words, List<Declaration> builtins) {
    String type = words.getFirst();
    List<String> fields = words.subList(1, words.size());
    String all = String.join(" ", fields);
    List<String> functions = new ArrayList<>();
    functions.add(
        "%MAKE-"
            + type.substring(1)
            + " (&key "
            + all
            + ") (%structure '"
            + type
            + " "
            + all
            + ")");
    functions.add(type + "-P (value) (%structure-is value '" + type + ")");
    for (int i = 0; i < fields.size(); i++) {
      String reader = type + "-" + fields.get(i);
      String slot = "record '" + type + " " + i;
      functions.add(reader + " (record) (%slot " + slot + ")");
      functions.add("%SET-" + reader + " (record value) (%set-slot " + slot + " value)");
    }
    for (String function : functions) {
      builtins.add(declare(topic, "(defun " + function + ")"));
    }
  }

  private static Declaration declare(String topic, String definition) {
    boolean isMacro = definition.startsWith("(defmacro");
    int nameStart = definition.indexOf(' ') + 1;
    int nameEnd =
        definition.indexOf(
            ' ', nameStart + (definition.startsWith("(setf ", nameStart) ? "(setf ".length() : 0));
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
        isMacro ? "macro" : definition.startsWith("(defgeneric") ? "generic function" : "function",
        help,
        false,
        _ -> new GlobalFunction(definition, isMacro));
  }
}
