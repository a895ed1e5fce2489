package yal.dialect.lisp15;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import yal.nodes.YalContext;
import yal.syntax.ReadException;
import yal.syntax.Scanner;
import yal.syntax.Token;
import yal.syntax.Token.Kind;
import yal.values.ErrorCode;
import yal.values.Symbol;

/** Takes a deck apart into packets and doublets, and keeps or drops what each packet has done. */
final class Overlord implements DeckItem.Supply {
  private static final Set<String> PACKET_STARTS = Set.of("TEST", "TST", "SET", "SETSET", "DEBUG");
  private static final Set<String> OTHER_DIRECTIONS = Set.of("FIN", "SIZE", "TAPE");
  private static final Pattern STOP_CARD = Pattern.compile("(?im)^[ \\t]*STOP\\b");

  private final YalContext context;
  private final Cards cards;
  private final boolean listing;
  private final boolean hasStopCard;
  private final ArrayDeque<DeckItem> packet = new ArrayDeque<>();

  /** What the running packet began with, or the empty string for doublets outside any. */
  private String direction = "";

  private @Nullable Snapshot before;
  private boolean failed;
  private boolean anyDoublet;
  private boolean afterStop;
  private boolean skippedAny;
  private boolean finished;
  private boolean givesNotes = true;

  /** The {@code whole} text is empty for a stream. */
  Overlord(YalContext context, Cards cards, CharSequence whole, boolean listing) {
    this.context = context;
    this.cards = cards;
    this.listing = listing;
    hasStopCard = STOP_CARD.matcher(whole).find();
  }

  /** For a deck that is not run, so that READ takes none of its cards. */
  Overlord withoutNotes() {
    givesNotes = false;
    return this;
  }

  @Override
  public @Nullable DeckItem next() {
    while (packet.isEmpty()) {
      close();
      if (finished || !findToken()) {
        return null;
      }
      if (isDirection()) {
        obey();
      } else if (afterStop || isIdentification()) {
        passOver();
      } else if (hasStopCard) {
        readPacket();
      } else {
        readDoublet();
        afterStop = false;
      }
    }
    return packet.remove();
  }

  @Override
  public void noteError() {
    failed = true;
  }

  @Override
  public @Nullable Cards data() {
    return afterStop ? cards : null;
  }

  /** Drops what the running packet has done, if it is one whose work is not to be kept. */
  @Override
  public void close() {
    if (before != null) {
      before.close(failed || !direction.equals("SET"));
    }
    before = null;
    direction = "";
  }

  private boolean findToken() {
    cards.beginForm();
    while (cards.isExhausted()) {
      if (!cards.nextCard()) {
        return false;
      }
    }
    return true;
  }

  /** TEST and SET are also names of functions, which an argument list follows. */
  private boolean isDirection() {
    if (!cards.isUntouched()) {
      return false;
    }
    String[] words = cards.card().strip().toUpperCase(Locale.ROOT).split("\\s+", 2);
    if (!PACKET_STARTS.contains(words[0]) && !OTHER_DIRECTIONS.contains(words[0])) {
      return false;
    }
    boolean hasArguments = words.length > 1 && (words[1].startsWith("(") || words[1].equals("NIL"));
    Symbol name = context.symbols.find(words[0]);
    boolean isUsers = name != null && name.definition() != null && name.builtin() == null;
    return afterStop || (!hasArguments && !isUsers) || (hasStopCard && !anyDoublet && !isUsers);
  }

  private boolean isIdentification() {
    return !anyDoublet
        && cards.isUntouched()
        && cards.card().startsWith("*")
        && !cards.card().startsWith("*T*");
  }

  private void obey() {
    String word = firstWord();
    echo();
    afterStop = false;
    finished = word.equals("FIN");
    if (PACKET_STARTS.contains(word)) {
      direction = word;
      failed = false;
      skippedAny = false;
      before = word.equals("SETSET") ? null : new Snapshot(context);
      readPacket();
    }
  }

  private void passOver() {
    if (afterStop && givesNotes && !listing && !skippedAny && cards.isUntouched()) {
      skippedAny = true;
      context.console.report(
          cards.place().place()
              + ": note: cards after STOP that READ does not take are passed over");
    }
    echo();
  }

  private void echo() {
    if (listing && cards.isUntouched()) {
      context.console.freshLine();
      context.console.write(cards.card().stripTrailing() + "\n\n");
    }
    cards.skipCard();
  }

  /** All doublets are read before one runs, so that READ gets the cards after STOP. */
  private void readPacket() {
    while (!afterStop && findToken() && !isCardAfterPacket()) {
      readDoublet();
    }
  }

  private boolean isCardAfterPacket() {
    boolean isFin = cards.isUntouched() && firstWord().equals("FIN") && !cards.card().contains("(");
    return isFin
        || (direction.isEmpty()
            && anyDoublet
            && PACKET_STARTS.contains(firstWord())
            && isDirection()
            && cards.card().startsWith(" "));
  }

  private void readDoublet() {
    List<Token> tokens = new ArrayList<>();
    ReadException mistake = readExpression(tokens);
    Token first = tokens.getFirst();
    if (first.isName("STOP") && tokens.size() == 1) {
      stop();
      return;
    }
    anyDoublet = true;
    if (first.kind() != Kind.CLOSE && first.kind() != Kind.DOT) {
      int start = tokens.size();
      ReadException later = readExpression(tokens);
      mistake = mistake == null ? later : mistake;
      Token arguments = tokens.get(start);
      if (arguments.kind() == Kind.END || arguments.isName("STOP")) {
        mistake =
            mistake != null || tokens.get(start - 1).kind() == Kind.END
                ? mistake
                : new ReadException(
                    ErrorCode.R4, "this function has no list of arguments", first.span());
        afterStop = arguments.isName("STOP");
      } else if (firstWord().equals("STOP")
          && !cards.isExhausted()
          && !cards.card().contains("(")) {
        mistake =
            new ReadException(ErrorCode.R1, "only the STOP card closes this doublet", first.span());
        afterStop = true;
      }
    }
    if (afterStop) {
      stop();
    }
    packet.add(new DeckItem(tokens, true, mistake));
  }

  private void stop() {
    afterStop = true;
    cards.skipCard();
  }

  /** Adds the tokens of one S-expression, and returns the first mistake among them. */
  private @Nullable ReadException readExpression(List<Token> tokens) {
    ReadException mistake = null;
    int depth = 0;
    Kind kind;
    do {
      try {
        tokens.add(cards.next());
      } catch (ReadException e) {
        mistake = mistake == null ? e : mistake;
        tokens.add(new Token(Kind.NAME, "NIL", e.span()));
      }
      kind = tokens.getLast().kind();
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    } while (kind != Kind.END && (depth > 0 || kind == Kind.QUOTE));
    return mistake;
  }

  private String firstWord() {
    String card = cards.card().stripLeading();
    int end = 0;
    while (end < card.length() && !Scanner.isBlank(card.charAt(end)) && card.charAt(end) != ')') {
      end++;
    }
    return card.substring(0, end).toUpperCase(Locale.ROOT);
  }
}
