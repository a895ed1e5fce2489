package yal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yal.encoding.Comments;
import yal.encoding.Decoded;

/** Text is read as it was written, or else with a warning. */
class EncodingTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(PRINT \"50% off, it’s true\")",
        "; Ann’s notes\n\"détails\"",
        "\"a; she’s here\"",
        "\"“Hello” she said\"",
        "\"wait… 3–4 days—or so\"",
        "\"£5 or €6\"",
        "\"20°C\"",
        "\"¿Qué tal, señor?\"",
        "\"Grüße aus Köln\"",
        "\"informação\"",
        "\"créée à Paris\"",
        "\"blåbærsyltetøy\"",
        "\"l’été\"",
        "\"© 1999 Müller\"",
        "\"naïve Straße\""
      })
  void westernTextReadsAsWestern(String program) {
    assertThat(decode(program, WESTERN).text()).isEqualTo(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"café\"",
        "\"Größe\"",
        "\"déjà vu\"",
        "; it’s élan\n1",
        "#| élan #| it’s |# élan |# 1"
      })
  void thereIsNoWarningWithoutADoubtInTheProgram(String program) {
    assertThat(decode(program, WESTERN).doubt()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"9% it’s\"",
        "\"a;b it’s\"",
        "\"a\n;b it’s\"",
        "\"\\\"; it’s\"",
        "'|a; it’s|",
        "(list #\\; \"it’s\")",
        "(% \"it’s\")",
        "list[A; $$/it’s/]",
        "CAR (($$/;it’s/))",
        "#| ; |# \"it’s\""
      })
  void whatOnlyLooksLikeACommentGetsTheWarning(String program) {
    assertThat(decode(program, WESTERN).doubt()).contains("windows-1252", "--encoding");
  }

  @Test
  void eachKindOfTextHasItsOwnComments() {
    byte[] percent = "a; % it’s".getBytes(WESTERN);
    assertThat(Decoded.of("f", percent, "", Comments.HYPERLISP).doubt()).isEmpty();
    assertThat(Decoded.of("f", percent, "", Comments.NONE).doubt()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, я и он",
    "windows-1251, и",
    "windows-1251, да",
    "windows-1251, Привет",
    "windows-1251, список пуст",
    "KOI8-R, я и он",
    "KOI8-R, ошибка",
    "windows-1253, το ή",
    "windows-1255, שלום",
    "windows-1250, może być",
    "windows-1250, příliš",
    "windows-1250, Łódź",
    "windows-1254, ışık",
    "GBK, 你好世界",
    "Big5, 你好世界",
    "EUC-KR, 안녕하세요",
    "x-MacRoman, café noir",
    "IBM850, Größe",
    "Shift_JIS, 値",
    "Shift_JIS, 年",
    "EUC-JP, 漢"
  })
  void otherTextIsNeverMisreadInSilence(String encoding, String words) {
    String program = "(print \"" + words + "\")";
    Decoded decoded = decode(program, Charset.forName(encoding));
    assertThat(decoded.text().equals(program) || decoded.doubt().contains("--encoding"))
        .as(decoded.text())
        .isTrue();
  }

  @Test
  void aByteOrderMarkSettlesTheEncoding() {
    byte[] bytes = "\uFEFF1\n(LIST \"ab?\")".getBytes(UTF_8);
    bytes[bytes.length - 3] = (byte) 0xE9;
    assertThat(Decoded.of("f", bytes, "", Comments.LISP).doubt())
        .startsWith("f:2:10: warning: the byte 0xE9 is no text in UTF-8");
    assertThat(piped(bytes))
        .startsWith("1\n<stdin>:2:10: warning: the byte 0xE9")
        .contains("<stdin>:2:10: error R3");
  }

  @Test
  void aStreamWarnsWhenTheDoubtFirstTouchesTheProgram() {
    assertThat(piped("; it’s\n1\n\"it’s\"\n\"he’s\"".getBytes(WESTERN)))
        .matches("1\nyal: warning: .*\n\"it’s\"\n\"he’s\"\n");
  }

  private static Decoded decode(String program, Charset charset) {
    return Decoded.of("f", program.getBytes(charset), "", Comments.LISP);
  }

  private static String piped(byte[] input) {
    try (Lisp lisp = new Lisp("yal", input, IOAccess.NONE, List.of())) {
      return lisp.listen();
    }
  }
}
