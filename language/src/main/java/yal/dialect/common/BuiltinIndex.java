package yal.dialect.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import yal.registry.Declaration;
import yal.values.Resources;

/**
 * Which group of {@link CommonBuiltins} has each name: a line for each group, with a tab after each
 * name. The build writes it, so that a run need not look into groups that it does not use.
 */
public final class BuiltinIndex {
  private static final String RESOURCE = "index.txt";

  private BuiltinIndex() {}

  /** Writes the index into the folder of this package's classes, which is the argument. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0], RESOURCE), compute());
  }

  /** Classes that have been compiled without Maven do as well, but start more slowly. */
  static Map<String, Integer> read() {
    String text = Resources.optionalText(BuiltinIndex.class, RESOURCE);
    Map<String, Integer> groups = HashMap.newHashMap(4096);
    String[] lines = (text == null ? compute() : text).split("\n", 0);
    for (int i = 0; i < lines.length; i++) {
      Integer group = i;
      String line = lines[i];
      for (int start = 0, end; (end = line.indexOf('\t', start)) >= 0; start = end + 1) {
        groups.put(line.substring(start, end), group);
      }
    }
    return groups;
  }

  private static String compute() {
    StringBuilder text = new StringBuilder();
    Map<String, Object> owners = new HashMap<>();
    for (int i = 0; i < CommonBuiltins.GROUPS; i++) {
      CommonBuiltins.Group group = CommonBuiltins.group(i);
      for (Declaration builtin : group.builtins()) {
        builtin.names().forEach(name -> add(name, builtin.definer(), owners, text));
      }
      group.variables().forEach(name -> add(name, group, owners, text));
      text.append('\n');
    }
    return text.toString();
  }

  private static void add(
      String name, Object owner, Map<String, Object> owners, StringBuilder text) {
    Object other = owners.put(name, owner);
    if (other == null) {
      text.append(name).append('\t');
    } else if (!other.equals(owner)) {
      throw new IllegalStateException("two builtins are named " + name);
    }
  }
}
