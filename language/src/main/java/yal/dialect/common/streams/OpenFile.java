package yal.dialect.common.streams;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.toplevel.FileAccess;
import yal.values.Fault;

/**
 * The bytes of a file, through one buffer for reading and writing. A file that replaces another
 * takes its place only when it is closed.
 */
final class OpenFile {
  static final int BUFFER_SIZE = 8192;

  /** What becomes of the bytes that the file has. */
  enum Mode {
    READ,
    SUPERSEDE,
    OVERWRITE,
    APPEND
  }

  private final Env env;
  private final String path;
  private final TruffleFile target;
  private final @Nullable TruffleFile draft;
  private final SeekableByteChannel channel;

  /** Whether the system puts each write at the end, as several writers of one log need. */
  private final boolean onlyAppends;

  /** Up to {@link #limit}, the file's bytes from {@link #start} on. */
  private final byte[] buffer = new byte[BUFFER_SIZE];

  private long start;
  private int index;
  private int limit;
  private int unsavedFrom = BUFFER_SIZE;
  private int unsavedTo;

  /** Where the channel is. A pipe cannot be moved, so it is only asked to when that is needed. */
  private long channelPosition;

  /** The stream that a failure is about. */
  long stream = Word.NIL;

  OpenFile(Env env, String path, TruffleFile file, Mode mode, boolean reads) throws IOException {
    this.env = env;
    this.path = path;
    if (file.isDirectory()) {
      throw new IOException("it is a directory");
    }
    boolean replaces = mode == Mode.SUPERSEDE && file.isRegularFile() && file.isWritable();
    target = replaces ? file.getCanonicalFile() : file;
    draft = replaces ? draftBeside(target) : null;
    onlyAppends = mode == Mode.APPEND && !reads;
    Set<StandardOpenOption> options = new HashSet<>();
    if (reads) {
      options.add(StandardOpenOption.READ);
    }
    if (mode != Mode.READ) {
      options.addAll(List.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    }
    if (onlyAppends || mode == Mode.SUPERSEDE) {
      options.add(onlyAppends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
    }
    channel = (draft == null ? target : draft).newByteChannel(options);
    start = mode == Mode.APPEND ? file.size() : 0;
    channelPosition = onlyAppends ? start : 0;
  }

  /** The next byte, or -1. */
  int read() {
    if (index == limit) {
      restartAt(position());
      limit = Math.max(0, attempt("read", _ -> seek(start).read(ByteBuffer.wrap(buffer))));
      channelPosition += limit;
    }
    return index < limit ? Byte.toUnsignedInt(buffer[index++]) : -1;
  }

  void write(int value) {
    if (index == BUFFER_SIZE) {
      restartAt(position());
    }
    unsavedFrom = Math.min(unsavedFrom, index);
    buffer[index++] = (byte) value;
    unsavedTo = Math.max(unsavedTo, index);
    limit = Math.max(limit, index);
  }

  long position() {
    return start + index;
  }

  boolean moveTo(long position) {
    if (onlyAppends
        || (position != position() && !target.isRegularFile() && !isBuffered(position))) {
      return position == position();
    }
    if (isBuffered(position)) {
      index = (int) (position - start);
    } else {
      restartAt(position);
    }
    return true;
  }

  long size() {
    flush();
    return attempt("read", _ -> channel.size());
  }

  void flush() {
    if (unsavedTo > 0) {
      attempt("write", _ -> save());
    }
  }

  void close(boolean abort) {
    attempt(
        "write",
        file -> {
          boolean isSaved = false;
          try (channel) {
            save();
            isSaved = true;
          } finally {
            if (draft != null && (abort || !isSaved)) {
              draft.delete();
            }
          }
          if (draft != null && !abort) {
            draft.move(target, StandardCopyOption.REPLACE_EXISTING);
          }
          return file;
        });
  }

  Fault failure(String verb, String reason) {
    return streamError("cannot " + verb + " " + path + ": " + reason);
  }

  private Fault streamError(String message) {
    return Fault.of(message, stream).signals("STREAM-ERROR", ":STREAM");
  }

  private boolean isBuffered(long position) {
    return position >= start && position <= start + limit;
  }

  private void restartAt(long position) {
    flush();
    start = position;
    index = 0;
    limit = 0;
  }

  private SeekableByteChannel save() throws IOException {
    while (unsavedFrom < unsavedTo) {
      int count =
          seek(start + unsavedFrom)
              .write(ByteBuffer.wrap(buffer, unsavedFrom, unsavedTo - unsavedFrom));
      unsavedFrom += count;
      channelPosition += count;
    }
    unsavedFrom = BUFFER_SIZE;
    unsavedTo = 0;
    return channel;
  }

  private SeekableByteChannel seek(long position) throws IOException {
    if (position != channelPosition) {
      channel.position(position);
      channelPosition = position;
    }
    return channel;
  }

  private <T> T attempt(String verb, FileAccess.Access<T> access) {
    try {
      return FileAccess.access(env, verb, path, access);
    } catch (Fault fault) {
      throw streamError(String.valueOf(fault.getMessage()));
    }
  }

  /** Null in a folder that may not be added to, where the file itself has to be written over. */
  private @Nullable TruffleFile draftBeside(TruffleFile file) throws IOException {
    if (!file.getParent().isWritable()) {
      return null;
    }
    TruffleFile made = env.createTempFile(file.getParent(), file.getName(), ".new");
    try {
      made.setPosixPermissions(file.getPosixPermissions());
    } catch (UnsupportedOperationException e) {
      // Such a file system has no permissions to keep.
    }
    return made;
  }
}
