package yal.launcher.workbench.texts;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import yal.launcher.workbench.http.Guard;
import yal.launcher.workbench.http.Refusal;

/**
 * The user's texts, a file each. A file is replaced in one step, and only by a page that has seen
 * what is in it. None is ever removed.
 */
public final class DraftFolder {
  private static final String EXTENSION = ".txt";
  private static final String ID = "[\\w-]{1,64}";
  private static final int MOST_BYTES = 2 * Guard.MOST_REQUEST_BYTES;

  /** A draft in its file. The revision is a digest of both the text and the choices. */
  public record Saved(String id, String revision, Instant time, Draft draft) {}

  /** The drafts, latest first, and the files that are not in the format. */
  public record Listing(List<Saved> drafts, List<Path> unreadable) {}

  public final Path path;

  public DraftFolder() {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    String given = System.getenv().getOrDefault("YAL_WORKBENCH", "");
    path = Path.of(given.isEmpty() ? home + "/.yal_workbench" : given).toAbsolutePath();
  }

  public Listing list() throws IOException {
    List<Saved> drafts = new ArrayList<>();
    List<Path> unreadable = new ArrayList<>();
    try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.empty()) {
      for (Path file : files.filter(each -> each.toString().endsWith(EXTENSION)).toList()) {
        String name = file.getFileName().toString();
        read(name.substring(0, name.length() - EXTENSION.length()))
            .ifPresentOrElse(drafts::add, () -> unreadable.add(file));
      }
    }
    drafts.sort(Comparator.comparing(Saved::time).reversed());
    return new Listing(drafts, unreadable);
  }

  /**
   * Saves a draft under {@code id}, if that is new or still holds the revision {@code seen}. If it
   * holds anything else, both are kept, and this draft gets another id.
   */
  public synchronized Saved save(String id, String seen, Draft draft) throws IOException {
    if (!id.matches(ID) || !Draft.parse(draft.stored()).equals(Optional.of(draft))) {
      throw new Refusal(HTTP_BAD_REQUEST, "the text's name or choices are malformed");
    }
    if (!Files.isDirectory(path)) {
      Files.createDirectories(
          path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    // Another workbench may use the folder too.
    try (FileChannel lockFile = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
        var _ = lockFile.lock()) {
      Optional<Saved> present = read(id);
      if (present.isPresent() && present.get().draft().equals(draft)) {
        return present.get();
      }
      boolean isOwn =
          present.map(saved -> saved.revision().equals(seen)).orElse(Files.notExists(fileOf(id)));
      return write(isOwn ? id : UUID.randomUUID().toString(), draft);
    }
  }

  private Saved write(String id, Draft draft) throws IOException {
    Path partial = Files.createTempFile(path, id, ".partial");
    try {
      Files.writeString(partial, draft.stored(), WRITE, SYNC);
      Files.move(partial, fileOf(id), ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
    return new Saved(id, revisionOf(draft), Instant.now(), draft);
  }

  private Optional<Saved> read(String id) {
    try {
      if (!id.matches(ID)
          || !Files.isRegularFile(fileOf(id))
          || Files.size(fileOf(id)) > MOST_BYTES) {
        return Optional.empty();
      }
      Instant time = Files.getLastModifiedTime(fileOf(id)).toInstant();
      return Draft.parse(Files.readString(fileOf(id)))
          .map(draft -> new Saved(id, revisionOf(draft), time, draft));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private Path fileOf(String id) {
    return path.resolve(id + EXTENSION);
  }

  private static String revisionOf(Draft draft) {
    return UUID.nameUUIDFromBytes(draft.stored().getBytes(UTF_8)).toString();
  }
}
