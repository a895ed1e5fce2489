package yal.registry;

import java.util.List;
import java.util.function.Function;
import yal.values.Definition;

/**
 * The names, arguments and help of a builtin in one dialect. A name that starts with % is internal,
 * and is not listed.
 *
 * @param takes its arguments, as {@link Builtin#takes} or as a lambda list
 * @param kind SUBR, FSUBR, macro and so on
 * @param definer makes the definition for one of the names, in one context
 */
public record Declaration(
    String topic,
    List<String> names,
    String takes,
    String kind,
    String help,
    boolean isBeyondKernel,
    Function<String, Definition> definer) {

  public static boolean isListed(String name) {
    return !name.startsWith("%");
  }

  /** The same under other names, and perhaps in another topic and kind. */
  public Declaration as(String otherTopic, List<String> otherNames, String otherKind) {
    return new Declaration(otherTopic, otherNames, takes, otherKind, help, isBeyondKernel, definer);
  }

  /** How a call by that name looks. */
  String usage(String name) {
    return "(" + (name + " " + takes).strip().replaceAll("\\s+", " ") + ")";
  }
}
