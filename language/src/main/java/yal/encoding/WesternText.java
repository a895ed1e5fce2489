package yal.encoding;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges whether a text, decoded as windows-1252, is what somebody would have written. */
final class WesternText {
  private static final String ACCENTED = "[À-ÖØ-öø-ÿŒœŠšŽžŸ]";
  private static final String LETTER = "(?:[A-Za-z]|" + ACCENTED + ")";

  /** Each character outside ASCII, with the neighbours that it has in real text. */
  private static final Pattern IN_ITS_PLACE =
      Pattern.compile(
          String.join(
              "|",
              "(?<=[A-Za-z])" + ACCENTED + "{1,3}+(?!" + ACCENTED + ")",
              "(?<!" + ACCENTED + ")" + ACCENTED + "{1,2}+(?=[A-Za-z])",
              "(?<!" + LETTER + ")[àáåèéíóôøÀÁÅÈÉ](?!" + LETTER + ")",
              "(?<=" + LETTER + "|[0-9.,!?…])[’´]",
              "(?<!" + LETTER + ")[‘’“„‚«»‹¡¿°µ€]",
              "[”“«»›®™²³ªº°](?!" + LETTER + ")",
              "(?<!" + LETTER + ")[£¥¢§¶©±×÷¼½¾•](?!" + LETTER + ")",
              "[–—…·\u00A0]"));

  /** The accented letters of the languages that the encoding was made for. */
  private static final List<String> ALPHABETS =
      List.of(
          "àâæçéèêëîïôœùûüÿ",
          "äöüßé",
          "áéíñóúü",
          "áàâãçéêíóôõú",
          "àèéìíòóùú",
          "àçèéíïòóúü",
          "åæøäöé",
          "áéèëíïóöúü");

  private final String text;

  WesternText(byte[] bytes) {
    text = new String(bytes, charset());
  }

  static Charset charset() {
    return Charset.forName("windows-1252");
  }

  boolean isPlausible() {
    return IN_ITS_PLACE.matcher(text).replaceAll("").chars().allMatch(c -> c <= Byte.MAX_VALUE);
  }

  /**
   * Whether its accented letters are those of one language, and are not all words of one letter.
   * Czech, Turkish or Russian that is read as Western seldom passes.
   */
  boolean isOneLanguage() {
    String letters =
        Pattern.compile(ACCENTED)
            .matcher(text)
            .results()
            .map(letter -> letter.group().toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining());
    return letters.isEmpty()
        || (ALPHABETS.stream()
                .anyMatch(alphabet -> letters.chars().allMatch(c -> alphabet.indexOf(c) >= 0))
            && Pattern.compile("[A-Za-z]" + ACCENTED + "|" + ACCENTED + "[A-Za-z]")
                .matcher(text)
                .find());
  }
}
