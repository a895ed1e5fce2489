package yal.dialect.common.streams;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Port;

/** An open file as a sequence of elements, which are either characters or integers. */
record FileContents(OpenFile file, @Nullable TextCoding text, @Nullable ByteCoding integers) {
  TextCoding requireText() {
    if (text == null) {
      throw Port.misuse(file.stream, "has integers, and not characters");
    }
    return text;
  }

  ByteCoding requireIntegers() {
    if (integers == null) {
      throw Port.misuse(file.stream, Port.NOT_BINARY);
    }
    return integers;
  }

  @Nullable String byteType() {
    return integers == null ? null : integers.type();
  }

  @Nullable Charset charset() {
    return text == null ? null : text.charset;
  }

  long position() {
    return file.position() / width();
  }

  long end() {
    return file.size() / width();
  }

  boolean moveTo(long position) {
    return position <= Long.MAX_VALUE / width() && file.moveTo(position * width());
  }

  private int width() {
    return integers == null ? 1 : integers.width();
  }
}
