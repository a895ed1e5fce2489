package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What M-expressions have in common with doublets, and where their items end. */
class MexprTest {
  private static final List<String> MEXPR = List.of("dialect=lisp15", "mexpr=true");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (P.3)            | (P . 3)
      (3.P)            | (3 . P)
      (P.Q)            | (P . Q)
      (1.5.2.5)        | (1.5 . 2.5)
      ((P).(Q))        | ((P) Q)
      (P,Q, R)         | (P Q R)
      (4.E1 -4.E-1)    | (40.0 -0.4)
      (P? Q_R S:T 1+)  | (P? Q_R S:T 1+)
      ($$/a; b]/.$$*(*) | (a; b] . ()
      (P 'Q)           | (P (QUOTE Q))
      (+17Q1 -5 +5)    | (120 -5 5)
      4.E1             | 40.0
      +2.5E-1          | 0.25
      -12Q1            | -80
      +5               | 5
      $$/one two/      | one two
      $$/12/           | 12
      $EOF$            | $EOF$
      *                | *
      -                | -
      =                | =
      *STAR*           | *STAR*
      P/Q              | P/Q
      P-1              | P-1
      EMPTY?           | EMPTY?
      1+               | 1+
      """)
  void aConstantReadsAsInADoublet(String constant, String printed) {
    try (Lisp doublets = new Lisp("dialect=lisp15");
        Lisp mexprs = new Lisp("", MEXPR)) {
      assertThat(doublets.run("CONS (" + constant + " NIL)")).isEqualTo("(" + printed + ")");
      assertThat(mexprs.run("cons[" + constant + "; NIL]")).isEqualTo("(" + printed + ")");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
      5-2                 : 3
      5 -2                : 3
      2*-3                : -6
      -2*3+1              : -5
      1.E1-1              : 9.0
      P=P                 : *T*
      *T*=T               : *T*
      T&~F                : *T*
      2*ADD1[2]           : 6
      -ADD1[2]            : -3
      -add1[2]            : -3
      [F->1;T->-2]        : -2
      [F->1;T->*]         : *
      1==1                : error R1
      """)
  void signsBetweenOperandsStayOperators(String expression, String value) {
    try (Lisp lisp = new Lisp("", MEXPR)) {
      assertThat(lisp.run(expression)).containsPattern("(^|: )" + Pattern.quote(value) + "($|:)");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "twice[x]\n  = x + x",
        "twice[x] ; doubles\n\n; so\n=x+x",
        "twice\n = λ[[x]; x + x]",
        "twice[x]\n=\n2*x"
      })
  void aDefinitionMayHaveItsEqualsSignOnALaterLine(String definition) {
    String program = definition + "\ntwice[4]\nt\ntwice[5]\n";
    assertThat(Lisp.transcript(program, MEXPR)).isEqualTo("(TWICE)\n8\n*T*\n10\n");
    try (Lisp lisp = new Lisp("", MEXPR)) {
      assertThat(lisp.run(program)).isEqualTo("(TWICE)\n8\n*T*\n10");
    }
  }
}
