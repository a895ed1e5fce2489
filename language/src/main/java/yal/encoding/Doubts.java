package yal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;

/** Warns, once for a text, of what may have been misread in it. */
final class Doubts {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';

  private final String name;
  private final CommentFinder comments;
  private int linesBefore;
  private boolean hasMark;
  private boolean hasWarned;

  Doubts(String name, Comments comments) {
    this.name = name;
    this.comments = new CommentFinder(comments);
  }

  /**
   * The warning about the next whole lines of the text, or else the empty string.
   *
   * @param bytes what the lines were decoded from
   */
  String about(String lines, byte[] bytes, Detection detection) {
    if (hasWarned) {
      return "";
    }
    hasMark |= linesBefore == 0 && lines.startsWith(BYTE_ORDER_MARK);
    boolean isGuess = !detection.rival().isEmpty();
    boolean touchesProgram =
        comments.hasOutsideComments(lines, c -> isGuess ? c > Byte.MAX_VALUE : c == UNDECODABLE);
    String warning = "";
    if (isGuess && touchesProgram) {
      warning = detection.warning(name);
    } else if ((touchesProgram || hasMark) && lines.indexOf(UNDECODABLE) >= 0) {
      warning = aboutBadByte(bytes, detection.charset());
    }
    hasWarned = !warning.isEmpty();
    linesBefore++;
    return warning;
  }

  private String aboutBadByte(byte[] bytes, Charset charset) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer good = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(rest, good, true).isError()) {
      return "";
    }
    String[] lines = good.flip().toString().replace(BYTE_ORDER_MARK, "").split("\r\n|\r|\n", -1);
    String last = lines[lines.length - 1];
    return String.format(
        Locale.ROOT,
        "%s:%d:%d: warning: the byte 0x%02X is no text in %s%s",
        name,
        linesBefore + lines.length,
        last.codePointCount(0, last.length()) + 1,
        rest.get(),
        charset.name(),
        hasMark ? ", which the byte-order mark names" : "; --encoding names another");
  }
}
