/** The {@code yal} command. */
module yal.launcher {
  requires jdk.httpserver;
  requires jdk.unsupported;
  requires org.graalvm.launcher;
  requires org.graalvm.polyglot;
  requires org.jline.reader;
  requires org.jline.terminal.ffm;
  requires static org.jspecify;
  requires yal.language;
}
