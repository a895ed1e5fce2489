package yal.toplevel.check;

import com.oracle.truffle.api.source.Source;
import java.util.List;

/** Looks for mistakes in a program without running it. */
public interface Check {
  /** Reads one more source of the program, and takes in its definitions. */
  void add(Source source);

  /** A line for each mistake in the sources so far, which starts with FILE:LINE:COLUMN. */
  List<String> findings();
}
