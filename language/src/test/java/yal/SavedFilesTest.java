package yal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import yal.encoding.Comments;
import yal.encoding.Decoded;

/**
 * However a program has been saved, it prints what the clean file does, as a file or as standard
 * input.
 */
class SavedFilesTest {
  /** In each, NOTE stands for the words of a comment and ~ for a blank between forms. */
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "dialect=yal", "; NOTE\n(DE F (X)\n  (LIST X \"a\nNOTE\"))~(F 1)\n'END\n",
          "dialect=common", "; NOTE\n(defun f (x)\n  (list x \"a\nNOTE\"))~(f 1)\n'end\n",
          "dialect=lisp15",
              "       TEST~A PACKET\nDEFINE (((F (LAMBDA (X)\n  (LIST X (QUOTE $$/NOTE/))))))~F (1)\nCAR ((END))\n",
          "dialect=lisp15 mexpr=true", "f[x] =\n  list[x;~B]\nf[1]\ncar[(END)]\n",
          "hyperlisp", "% NOTE\n#f[X]\n  = \"(X, b);~f[1];\n\"end\n");

  static Stream<String> dialects() {
    return PROGRAMS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void theWayOfSavingMakesNoDifference(String dialect) {
    String text = PROGRAMS.get(dialect).replace("NOTE", "WORDS");
    String clean = text.replace('~', ' ');
    List<String> variants =
        List.of(
            "\uFEFF" + clean,
            clean.replace("\n", "\r\n"),
            clean.replace('\n', '\r'),
            clean + "\u001A",
            clean.strip(),
            clean.strip() + "\u001A",
            "#!/usr/bin/env yal\n" + clean,
            text.replace('~', '\f'),
            text.replace('~', '\t'),
            text.replace('~', '\u00A0'),
            text.replace('~', '\u3000'));
    for (String variant : variants) {
      check(dialect, clean, variant.getBytes(UTF_8));
    }
    for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      check(dialect, clean, clean.getBytes(wide));
      check(dialect, clean, ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(wide));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, 階乗を計算する",
    "Shift_JIS, 表示ソフト",
    "Shift_JIS, 日本語",
    "EUC-JP, 階乗を計算する",
    "EUC-JP, 日本語",
    "EUC-JP, リスト",
    "ISO-8859-1, café crème",
    "ISO-8859-1, Größe",
    "ISO-8859-1, déjà vu"
  })
  void anOldEncodingIsDetected(String encoding, String note) {
    dialects()
        .forEach(
            dialect -> {
              String clean = PROGRAMS.get(dialect).replace("NOTE", note).replace('~', ' ');
              check(dialect, clean, clean.getBytes(Charset.forName(encoding)));
            });
  }

  @Test
  void aDoubtIsNamedAndCanBeSettled() {
    byte[] bytes = "(print \"élan\")".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Decoded.of("f.lisp", bytes, "", Comments.LISP).doubt())
        .contains("f.lisp", "windows-1252", "windows-31j", "--encoding");
    assertThat(Decoded.of("f.lisp", bytes, "Shift_JIS", Comments.LISP))
        .isEqualTo(new Decoded("(print \"駘an\")", ""));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void aPastedCharacterIsNamed(String dialect) {
    assertThat(piped(dialect, "（a）".getBytes(UTF_8))).contains("U+FF08 FULLWIDTH LEFT PARENTHESIS");
    assertThat(piped(dialect, "(’a)".getBytes(UTF_8)))
        .contains("U+2019 RIGHT SINGLE QUOTATION MARK");
    assertThat(piped(dialect, "(“a”)".getBytes(UTF_8)))
        .contains("U+201C LEFT DOUBLE QUOTATION MARK");
  }

  private static void check(String dialect, String clean, byte[] saved) {
    String expected = piped(dialect, clean.getBytes(UTF_8));
    assertThat(expected).doesNotContain("error").containsIgnoringCase("\nend\n");
    String file = Decoded.of("file", saved, "", Comments.LISP).program();
    assertThat(piped(dialect, file.getBytes(UTF_8))).as("the file %s", file).isEqualTo(expected);
    assertThat(piped(dialect, saved).replaceFirst("yal: warning.*\n", ""))
        .as("piped, %s", file)
        .isEqualTo(expected);
  }

  private static String piped(String dialect, byte[] input) {
    boolean isHyperlisp = dialect.equals("hyperlisp");
    try (Lisp lisp =
        new Lisp(
            isHyperlisp ? dialect : "yal",
            input,
            IOAccess.NONE,
            isHyperlisp ? List.of() : List.of(dialect.split(" ")))) {
      return lisp.listen();
    }
  }
}
