package yal.dialect.common.streams;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import yal.syntax.Input;

/** Characters in a file, one at a time. */
final class TextCoding {
  /** No encoding needs as many for one character, with what shifts its state. */
  private static final int MOST_BYTES = 16;

  final Charset charset;
  private final OpenFile file;
  private final CharsetEncoder encoder;
  private final CharsetDecoder decoder;
  private final boolean keepsAscii;
  private final ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);

  TextCoding(OpenFile file, Charset charset) {
    this.file = file;
    this.charset = charset;
    encoder = charset.newEncoder();
    decoder = charset.newDecoder();
    keepsAscii =
        charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.ISO_8859_1);
  }

  void write(String text) {
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      write(code);
      i += Character.charCount(code);
    }
  }

  void write(int code) {
    if (keepsAscii && code <= Byte.MAX_VALUE) {
      file.write(code);
      return;
    }
    CharBuffer characters = CharBuffer.wrap(Character.toChars(code));
    if (encoder.encode(characters, bytes.clear(), false).isError() || characters.hasRemaining()) {
      throw file.failure("write", charset + " has no character of the code " + code);
    }
    send();
  }

  /** An encoding that has states goes back to its first. */
  void finish() {
    encoder.encode(CharBuffer.allocate(0), bytes.clear(), true);
    encoder.flush(bytes);
    send();
  }

  /** The next character, or {@link Input#END}. */
  int read() {
    int next = file.read();
    if (next < 0 || (keepsAscii && next <= Byte.MAX_VALUE)) {
      return next < 0 ? Input.END : next;
    }
    CharBuffer characters = CharBuffer.allocate(2);
    for (bytes.clear(); next >= 0; next = file.read()) {
      if (decoder.decode(bytes.put((byte) next).flip(), characters, false).isError()) {
        break;
      }
      if (characters.position() > 0) {
        return Character.codePointAt(characters.flip(), 0);
      }
      bytes.compact();
    }
    throw file.failure("read", "it is no text in " + charset);
  }

  private void send() {
    for (int i = 0; i < bytes.position(); i++) {
      file.write(bytes.get(i));
    }
  }
}
