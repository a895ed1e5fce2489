package yal.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Ends the process when output fails. {@code System.out} would hide that, and let a loop run on.
 */
final class StandardOutput extends OutputStream {
  /** What a shell reports for a program that SIGPIPE ended. */
  private static final int CLOSED_PIPE_STATUS = 141;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      boolean closedPipe = String.valueOf(e.getMessage()).contains("pipe");
      if (!closedPipe) {
        System.err.println("yal: cannot write the output: " + e.getMessage());
      }
      Runtime.getRuntime().halt(closedPipe ? CLOSED_PIPE_STATUS : 1);
    }
  }
}
