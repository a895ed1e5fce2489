package yal.encoding;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Which encoding some bytes are in.
 *
 * @param rival the name of another that they could be in, or else the empty string
 */
record Detection(Charset charset, String rival) {
  private static final int SAMPLE = 1 << 16;

  private static final String KANA = "[\\u3041-\\u30FF]";
  private static final String HALF_WIDTH_KANA = "[\\uFF61-\\uFF9F]";

  static Detection of(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new Detection(wide, "");
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    return utf8.startsWith("\uFEFF") || utf8.indexOf('\uFFFD') < 0 || isDamagedUtf8(utf8, bytes)
        ? new Detection(StandardCharsets.UTF_8, "")
        : ofLegacy(sample(bytes));
  }

  /** UTF-16, by its mark or by the zero half of a first character in ASCII. */
  static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] > 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] > 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  String warning(String name) {
    return "yal: warning: "
        + name
        + " is not UTF-8. It is read as "
        + charset.name()
        + ", but could be "
        + rival
        + "; --encoding says which.";
  }

  private static boolean isDamagedUtf8(String text, byte[] bytes) {
    long bad = text.chars().filter(c -> c == '\uFFFD').count();
    return decodes(StandardCharsets.UTF_8, bytes)
        || text.chars().filter(c -> c > Byte.MAX_VALUE).count() > 5 * bad;
  }

  private static Detection ofLegacy(byte[] bytes) {
    Charset western = WesternText.charset();
    List<Charset> japanese =
        Stream.of("windows-31j", "EUC-JP")
            .map(Charset::forName)
            .filter(
                charset -> decodes(charset, bytes) && !has(new String(bytes, charset), "[\\p{Co}]"))
            .toList();
    String guess = guess(bytes);
    WesternText asWestern = new WesternText(bytes);
    boolean isWestern = asWestern.isPlausible();
    List<Charset> likely = new ArrayList<>(japanese);
    likely.removeIf(charset -> has(new String(bytes, charset), HALF_WIDTH_KANA));
    for (Charset charset : isWestern ? List.<Charset>of() : japanese) {
      boolean isGuessed = guess.equals(charset.name().equals("EUC-JP") ? "EUC-JP" : "SHIFT_JIS");
      boolean hasKana = likely.contains(charset) && has(new String(bytes, charset), KANA);
      if (hasKana || (isGuessed && has(new String(bytes, western), "[^\\p{ASCII}]{3}"))) {
        return new Detection(charset, "");
      }
    }
    likely.add(isWestern ? 0 : likely.size(), western);
    if (likely.size() > 1) {
      return new Detection(likely.getFirst(), likely.get(1).name());
    }
    if (isWestern && asWestern.isOneLanguage()) {
      return new Detection(western, "");
    }
    return new Detection(
        western, guess.isEmpty() || guess.equals("WINDOWS-1252") ? "another encoding" : guess);
  }

  /** Whole lines that are not all ASCII, since the others say nothing. */
  private static byte[] sample(byte[] bytes) {
    StringBuilder sample = new StringBuilder();
    new String(bytes, StandardCharsets.ISO_8859_1)
        .lines()
        .filter(line -> line.chars().anyMatch(c -> c > Byte.MAX_VALUE))
        .takeWhile(_ -> sample.length() < SAMPLE)
        .forEach(line -> sample.append(line).append('\n'));
    return sample.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String guess(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Objects.requireNonNullElse(detector.getDetectedCharset(), "");
  }

  private static boolean has(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).find();
  }

  private static boolean decodes(Charset charset, byte[] bytes) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
