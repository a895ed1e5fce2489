package yal.dialect.common.text.format;

import java.util.ArrayList;
import java.util.List;
import yal.values.LispString;

/** Spreads the segments of FORMAT's {@code ~<} over a field. */
final class Justification {
  private Justification() {}

  static String of(List<String> written, Directive directive, Parameters given) {
    List<String> segments = new ArrayList<>(written.isEmpty() ? List.of("") : written);
    if (directive.colon() || (segments.size() == 1 && !directive.at())) {
      segments.addFirst("");
    }
    if (directive.at()) {
      segments.add("");
    }
    int gaps = segments.size() - 1;
    long length = segments.stream().mapToLong(String::length).sum();
    long least = length + (long) gaps * given.count(2, 0);
    int step = Math.max(1, given.count(1, 1));
    long width =
        given.count(0, 0) + step * Math.ceilDiv(Math.max(0, least - given.count(0, 0)), step);
    LispString.requireLength(width);
    int padding = (int) (width - length);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= gaps; i++) {
      int share = i == gaps ? 0 : Math.ceilDiv(padding, gaps - i);
      text.append(segments.get(i)).repeat(given.character(3, " "), share);
      padding -= share;
    }
    return text.toString();
  }
}
