package yal.launcher.language;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the command needs to know of each dialect. */
public enum DialectChoice {
  YAL("yal> ", "YAL. (HELP) lists the builtins; (EXIT) or Ctrl-D leaves.", "yal"),
  LISP15("yal> ", "LISP 1.5. HELP () lists the builtins; Ctrl-D leaves.", "job", "deck"),
  MEXPR("yal> ", "LISP 1.5. help[] lists the builtins; Ctrl-D leaves.", "mexpr"),
  COMMON(
      "[#]> ",
      "Common Lisp. (help) lists the builtins; (bye) or Ctrl-D leaves.",
      "lisp",
      "lsp",
      "cl"),
  HYPER("hyper> ", "Hyperlisp. Help shows the syntax; Ctrl-D leaves.", "hl");

  /** A # in it stands for the number of the form. */
  public final String prompt;

  public final String greeting;
  private final String extensions;

  DialectChoice(String prompt, String greeting, String... extensions) {
    this.prompt = prompt;
    this.greeting = greeting;
    this.extensions = ".*\\.(" + String.join("|", extensions) + ")";
  }

  public static Optional<DialectChoice> of(Path file) {
    return Arrays.stream(values())
        .filter(dialect -> file.toString().toLowerCase(Locale.ROOT).matches(dialect.extensions))
        .findFirst();
  }

  public static Optional<DialectChoice> withId(String id) {
    return Arrays.stream(values()).filter(dialect -> dialect.id().equals(id)).findFirst();
  }

  /** As the workbench has it, where M-expressions are a choice of their own. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As {@code --dialect} has it. */
  public String optionName() {
    return (this == MEXPR ? LISP15 : this).id();
  }

  /** The id of the Truffle language. */
  public String language() {
    return this == HYPER ? "hyperlisp" : "yal";
  }
}
