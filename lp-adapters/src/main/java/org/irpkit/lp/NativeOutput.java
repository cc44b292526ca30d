package org.irpkit.lp;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Mutes C's {@code stdout} stream while HiGHS runs. When HiGHS 1.12 repairs an incumbent, it prints
 * a line of debugging output that no option switches off, and that would corrupt JSON on standard
 * output. Java writes to the file descriptor itself, and is not affected. Windows cannot be muted.
 */
final class NativeOutput {
  private static int mutes;
  private static @Nullable Pointer original;
  private static @Nullable Pointer sink;

  private NativeOutput() {}

  /** Mutes the stream until every caller has run what it got. */
  static synchronized Runnable mute() {
    if (Platform.isWindows()) {
      return () -> {};
    }
    if (sink == null) {
      sink =
          NativeLibrary.getProcess()
              .getFunction("fopen")
              .invokePointer(new Object[] {"/dev/null", "w"});
    }
    if (mutes++ == 0) {
      original = stream().getPointer(0);
      stream().setPointer(0, sink == null ? original : sink);
    }
    return NativeOutput::unmute;
  }

  private static synchronized void unmute() {
    if (--mutes == 0) {
      stream().setPointer(0, original);
    }
  }

  /** The address of the variable that holds the stream. */
  static Pointer stream() {
    return NativeLibrary.getProcess()
        .getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
  }
}
