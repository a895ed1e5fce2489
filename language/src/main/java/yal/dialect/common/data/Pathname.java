package yal.dialect.common.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.values.LispString;

/** The name of a file, in its parts. It never changes, and two of the same parts are EQUAL. */
public final class Pathname extends HeapObject {
  public static final String WILD = "*";
  public static final String WILD_INFERIORS = "**";
  public static final String UP = "..";
  public static final String NEWEST = "NEWEST";

  /** No file's name has a null character, so these two cannot be mistaken for one. */
  public static final String UNSPECIFIC = "\0";

  public static final String BACK = "\0\0";

  /** Null unless this is a logical pathname. */
  public final @Nullable String host;

  /** Empty, or ends with a slash. A logical pathname's is kept in the same way. */
  public final String folder;

  public final @Nullable String name;
  public final @Nullable String type;

  /** Digits, or one of the constants. */
  public final @Nullable String version;

  public Pathname(
      @Nullable String host,
      String folder,
      @Nullable String name,
      @Nullable String type,
      @Nullable String version) {
    this.host = host;
    this.folder = host == null ? folder : folder.toUpperCase(Locale.ROOT);
    this.name = host == null || name == null ? name : name.toUpperCase(Locale.ROOT);
    this.type = host == null || type == null ? type : type.toUpperCase(Locale.ROOT);
    this.version = version;
  }

  /** A path of the operating system. A dot that starts the file's name belongs to the name. */
  public static Pathname parse(String path) {
    int start = path.lastIndexOf('/') + 1;
    int dot = path.lastIndexOf('.');
    String folder = path.substring(0, start);
    return dot > start
        ? new Pathname(null, folder, path.substring(start, dot), path.substring(dot + 1), null)
        : new Pathname(
            null, folder, start == path.length() ? null : path.substring(start), null, null);
  }

  public static @Nullable Pathname of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof Pathname pathname ? pathname : null;
  }

  public static String folderOf(boolean isAbsolute, List<String> steps) {
    String start = isAbsolute ? "/" : steps.isEmpty() ? "./" : "";
    return steps.isEmpty() ? start : start + String.join("/", steps) + "/";
  }

  /** The word for this pathname. May collect, unless it has one already. */
  public long enter(Heap heap) {
    if (index() < 0) {
      LispString.makeRoom(heap, toString().length());
      heap.add(this, LispString.weight(toString().length()));
    }
    return word();
  }

  /** One that is not in the heap, which Java may therefore keep without tracing it. */
  public Pathname copy() {
    return inFolder(folder);
  }

  public Pathname inFolder(String other) {
    return new Pathname(host, other, name, type, version);
  }

  public boolean isAbsolute() {
    return folder.startsWith("/");
  }

  /** The names of the folders, from the outermost in. */
  public List<String> steps() {
    List<String> steps = new ArrayList<>();
    for (String step : folder.split("/", -1)) {
      if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return steps;
  }

  /** MERGE-PATHNAMES. */
  public Pathname merged(Pathname defaults, @Nullable String defaultVersion) {
    String newHost = host != null || isAbsolute() ? host : defaults.host;
    boolean staysPhysical = newHost == null && defaults.host != null;
    Pathname rest = staysPhysical ? defaults.inLowerCase() : defaults;
    String newVersion = version != null || name != null ? version : rest.version;
    return new Pathname(
        newHost,
        Objects.equals(newHost, defaults.host) ? folderWithin(defaults) : folder,
        name == null ? rest.name : name,
        type == null ? rest.type : type,
        newVersion == null ? defaultVersion : newVersion);
  }

  /** The parts of a logical pathname, as the operating system would have them. */
  public Pathname inLowerCase() {
    return new Pathname(
        null,
        folder.toLowerCase(Locale.ROOT),
        name == null ? null : name.toLowerCase(Locale.ROOT),
        type == null ? null : type.toLowerCase(Locale.ROOT),
        version);
  }

  public String folderText() {
    if (host == null) {
      return folder.replace(BACK, UP);
    }
    StringBuilder text = new StringBuilder(folder.isEmpty() || isAbsolute() ? "" : ";");
    steps().forEach(step -> text.append(step).append(';'));
    return text.toString();
  }

  public String file() {
    String file = (isShown(name) ? name : "") + (isShown(type) ? "." + type : "");
    return host != null && isShown(type) && isShown(version) ? file + "." + version : file;
  }

  /** Whether its text stands for an EQUAL pathname. That of a type without a name does not. */
  public boolean readsBack() {
    return host == null ? equals(parse(toString())) : !folder.isEmpty();
  }

  @Override
  public String toString() {
    return (host == null ? "" : host + ":") + folderText() + file();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pathname that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  /** Files have no versions here, so only a logical pathname's can make a difference. */
  private List<?> identity() {
    String ownVersion = host == null || NEWEST.equals(version) ? null : version;
    return Arrays.asList(host, folder.isEmpty(), isAbsolute(), steps(), name, type, ownVersion);
  }

  private String folderWithin(Pathname defaults) {
    if (folder.isEmpty() || isAbsolute() || defaults.folder.isEmpty()) {
      return folder.isEmpty() ? defaults.folder : folder;
    }
    List<String> steps = defaults.steps();
    for (String step : steps()) {
      if (step.equals(BACK)
          && !steps.isEmpty()
          && !List.of(UP, BACK, WILD_INFERIORS).contains(steps.getLast())) {
        steps.removeLast();
      } else {
        steps.add(step);
      }
    }
    return folderOf(defaults.isAbsolute(), steps);
  }

  private static boolean isShown(@Nullable String part) {
    return part != null && !part.equals(UNSPECIFIC);
  }
}
