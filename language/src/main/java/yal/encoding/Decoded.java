package yal.encoding;

import java.nio.charset.Charset;

/**
 * The text of a file, with plain newlines and without a byte-order mark or a final Ctrl-Z.
 *
 * @param doubt a warning that the encoding had to be guessed or does not fit, or else the empty
 *     string
 */
public record Decoded(String text, String doubt) {
  /** With an empty {@code encoding}, finds out which it is. */
  public static Decoded of(String name, byte[] bytes, String encoding, Comments comments) {
    Detection detection =
        encoding.isEmpty() ? Detection.of(bytes) : new Detection(Charset.forName(encoding), "");
    String text = new String(bytes, detection.charset()).replace("\r\n", "\n").replace('\r', '\n');
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\u001A') {
      end--;
    }
    boolean isCertain = detection.rival().isEmpty() && text.indexOf('\uFFFD') < 0;
    return new Decoded(
        text.substring(text.startsWith("\uFEFF") ? 1 : 0, end),
        isCertain ? "" : new Doubts(name, comments).about(text, bytes, detection));
  }

  public static Charset charsetOf(byte[] bytes) {
    return Detection.of(bytes).charset();
  }

  /** The text, with a first line that is for the operating system made empty. */
  public String program() {
    return text.startsWith("#!")
        ? text.substring(text.contains("\n") ? text.indexOf('\n') : text.length())
        : text;
  }
}
