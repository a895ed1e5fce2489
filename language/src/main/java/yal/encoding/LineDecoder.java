package yal.encoding;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, in whatever encoding. It never waits for more than the present line. */
public final class LineDecoder {
  private static final int LOOKAHEAD = 1 << 16;

  private final BufferedInputStream bytes;
  private final Consumer<String> warnings;
  private final Doubts doubts;
  private @Nullable Charset charset;
  private String rival = "";
  private @Nullable BufferedReader lines;
  private boolean isAscii = true;

  /** With an empty {@code encoding}, the first line that is not ASCII decides. */
  public LineDecoder(
      InputStream stream, String encoding, Comments comments, Consumer<String> warnings) {
    doubts = new Doubts("<stdin>", comments);
    bytes = new BufferedInputStream(stream, LOOKAHEAD);
    charset = encoding.isEmpty() ? null : Charset.forName(encoding);
    this.warnings = warnings;
  }

  /** Null at the end. */
  public @Nullable String next() throws IOException {
    if (lines != null) {
      return decoded(lines.readLine());
    }
    bytes.mark(LOOKAHEAD);
    int first = bytes.read();
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    start.write(first);
    start.writeBytes(bytes.readNBytes(first < 0 ? 0 : Math.min(LOOKAHEAD - 1, bytes.available())));
    bytes.reset();
    charset = charset == null ? Detection.wideCharset(start.toByteArray()) : charset;
    isAscii = charset == null;
    // Latin-1 keeps the bytes as they are, until it is known what they mean.
    lines =
        new BufferedReader(
            new InputStreamReader(bytes, charset == null ? StandardCharsets.ISO_8859_1 : charset),
            LOOKAHEAD);
    String line = first < 0 ? null : decoded(lines.readLine());
    return line == null ? null : new Decoded(line.replace("\uFEFF", ""), "").program();
  }

  private @Nullable String decoded(@Nullable String line) throws IOException {
    if (line == null || !isAscii) {
      return line;
    }
    if (line.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
      judge(line);
    }
    byte[] raw = line.getBytes(StandardCharsets.ISO_8859_1);
    String text = charset == null ? line : new String(raw, charset);
    String warning =
        doubts.about(
            text, raw, new Detection(charset == null ? StandardCharsets.UTF_8 : charset, rival));
    if (!warning.isEmpty()) {
      warnings.accept(warning);
    }
    return text;
  }

  /**
   * The first line outside ASCII decides. A later one may still cast doubt on a Western reading.
   */
  private void judge(String line) throws IOException {
    if (charset == null) {
      Detection detection =
          Detection.of((line + "\n" + wholeLinesAtHand()).getBytes(StandardCharsets.ISO_8859_1));
      charset = detection.charset();
      rival = detection.rival();
    } else if (rival.isEmpty()
        && charset.equals(WesternText.charset())
        && !new WesternText(line.getBytes(StandardCharsets.ISO_8859_1)).isPlausible()) {
      rival = "another encoding";
    }
  }

  private String wholeLinesAtHand() throws IOException {
    BufferedReader reader = Objects.requireNonNull(lines);
    char[] ahead = new char[LOOKAHEAD];
    reader.mark(LOOKAHEAD + 1);
    String text = new String(ahead, 0, reader.ready() ? Math.max(0, reader.read(ahead)) : 0);
    reader.reset();
    return text.substring(0, text.lastIndexOf('\n') + 1);
  }
}
