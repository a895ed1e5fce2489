package yal.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yal.nodes.YalContext;

/** The builtins of a dialect, by topic. */
public record Registry(List<Declaration> builtins) {
  public static Registry of(Topic... topics) {
    List<Declaration> builtins = new ArrayList<>();
    for (Topic topic : topics) {
      builtins.addAll(topic.builtins());
    }
    return new Registry(builtins);
  }

  public static Registry installedIn(YalContext context) {
    return context.part(Registry.class);
  }

  /** Only the given names, followed by the builtins of {@code more}. */
  public Registry only(Predicate<String> wanted, Registry more) {
    List<Declaration> chosen = new ArrayList<>();
    for (Declaration builtin : builtins) {
      List<String> names = builtin.names().stream().filter(wanted).toList();
      if (!names.isEmpty()) {
        chosen.add(builtin.as(builtin.topic(), names, builtin.kind()));
      }
    }
    chosen.addAll(more.builtins);
    return new Registry(chosen);
  }

  public List<String> names() {
    return builtins.stream().flatMap(builtin -> builtin.names().stream()).toList();
  }

  public @Nullable Declaration find(String name) {
    for (Declaration builtin : builtins) {
      if (builtin.names().contains(name)) {
        return builtin;
      }
    }
    return null;
  }

  public void install(YalContext context) {
    for (Declaration builtin : builtins) {
      if (!builtin.isBeyondKernel() || !context.settings.kernelOnly()) {
        for (String name : builtin.names()) {
          context.symbols.permanent(name).setBuiltin(builtin.definer().apply(name));
        }
      }
    }
  }

  /** What HELP says about the builtin called {@code name}, if there is one. */
  @Nullable
  public String help(String name) {
    Declaration builtin = find(name);
    return builtin == null
        ? null
        : builtin.usage(name) + "  " + builtin.kind() + "\n" + builtin.help();
  }

  /** The names of all builtins, a topic to a line. */
  public String overview() {
    StringBuilder text = new StringBuilder();
    byTopic()
        .forEach(
            (title, sorted) -> {
              text.append(title).append(':');
              sorted.forEach(builtin -> text.append(' ').append(builtin.names().getFirst()));
              text.append('\n');
            });
    return text.toString();
  }

  /** The tables of a reference page in docs/. */
  public String referenceTables() {
    StringBuilder page = new StringBuilder();
    byTopic()
        .forEach(
            (title, sorted) -> {
              page.append("\n## ").append(title).append("\n\n");
              page.append("| Call | Other names | Kind | Meaning |\n|---|---|---|---|\n");
              sorted.forEach(builtin -> page.append("| ").append(row(builtin)).append(" |\n"));
            });
    return page.toString();
  }

  private static String row(Declaration builtin) {
    String others =
        builtin.names().stream()
            .skip(1)
            .filter(Declaration::isListed)
            .map(name -> "`" + name + "`")
            .collect(Collectors.joining(" "));
    String call = "`" + builtin.usage(builtin.names().getFirst()) + "`";
    return String.join(" | ", call, others, builtin.kind(), builtin.help());
  }

  private Map<String, List<Declaration>> byTopic() {
    Map<String, List<Declaration>> topics = new LinkedHashMap<>();
    for (Declaration builtin : builtins) {
      if (Declaration.isListed(builtin.names().getFirst())) {
        topics.computeIfAbsent(builtin.topic(), title -> new ArrayList<>()).add(builtin);
      }
    }
    topics.values().forEach(list -> list.sort(Comparator.comparing(e -> e.names().getFirst())));
    return topics;
  }
}
