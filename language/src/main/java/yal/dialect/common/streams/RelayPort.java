package yal.dialect.common.streams;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.syntax.Input;

/**
 * A stream whose characters come from elsewhere, one at a time. The reader wants to look ahead in
 * an {@link Input}, so the last character there has only been peeked at, until the reader takes it.
 */
abstract class RelayPort extends InputPort {
  private final Feed feed;

  RelayPort() {
    this(new Feed());
  }

  private RelayPort(Feed feed) {
    super(Input.ofPieces("<stream>", feed));
    this.feed = feed;
    feed.port = this;
  }

  abstract int peekSource();

  abstract int readSource();

  abstract void unreadSource(int code);

  @Override
  public InputPort reader() {
    requireOpen();
    settle();
    return this;
  }

  @Override
  public final int peek() {
    settle();
    return peekSource();
  }

  @Override
  public final int read() {
    settle();
    return readSource();
  }

  @Override
  public final void unread(int code) {
    settle();
    unreadSource(code);
  }

  /** Gives back what the reader has looked at and not taken, since others may read it first. */
  final void settle() {
    if (feed.isUsed) {
      int[] ahead = input.dropAhead().codePoints().toArray();
      boolean isPeeked = feed.isPeeked;
      feed.isUsed = false;
      feed.isPeeked = false;
      for (int i = ahead.length - (isPeeked ? 2 : 1); i >= 0; i--) {
        unreadSource(ahead[i]);
      }
    }
  }

  private static final class Feed implements Input.Pieces {
    @Nullable RelayPort port;
    boolean isUsed;
    boolean isPeeked;

    @Override
    public boolean appendTo(StringBuilder text) {
      allTaken();
      int code = Objects.requireNonNull(port).peekSource();
      isUsed = true;
      isPeeked = code != Input.END;
      if (isPeeked) {
        text.appendCodePoint(code);
      }
      return isPeeked;
    }

    @Override
    public void allTaken() {
      if (isPeeked) {
        isPeeked = false;
        Objects.requireNonNull(port).readSource();
      }
    }
  }
}
