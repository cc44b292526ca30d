package org.irpkit.instances.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;

/**
 * Writes a file, in UTF-8 if it is text, beside its target and then renames it, so that a write
 * that fails or is interrupted leaves the previous file whole. Failures are {@link
 * UncheckedIOException}s whose message names the file and the cause.
 */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  /** Produces a file's bytes. It leaves the stream open. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream stream) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path path, String text) {
    write(path, writer -> writer.write(text));
  }

  public static void write(Path path, Content content) {
    writeBytes(
        path,
        stream -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  public static void writeBytes(Path path, Bytes content) {
    requireWritable(path);
    try {
      if (isStream(path)) {
        try (OutputStream stream = Files.newOutputStream(path)) {
          content.writeTo(stream);
        }
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException e) {
      throw failure(path, reason(e), e);
    }
  }

  /** Fails now if a later write is bound to, so that no long run ends with nowhere to go. */
  public static void requireWritable(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    String cause = null;
    if (folder == null || Files.isDirectory(path)) {
      cause = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      cause = "there is no folder " + folder;
    } else if ((Files.exists(path) && !Files.isWritable(path))
        || (!isStream(path) && !Files.isWritable(folder))) {
      cause = "permission denied";
    }
    if (cause != null) {
      throw failure(path, cause, new IOException(cause));
    }
  }

  /** A file name's ending in lower case and without the dot, or nothing. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Why a file operation failed, in words for the user. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? e.toString() : reason;
  }

  /** A device or a pipe cannot be replaced, and has no previous content to keep. */
  private static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private static void replace(Path target, Bytes content) throws IOException {
    Path draft = target.resolveSibling(".irp-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static UncheckedIOException failure(Path path, String cause, IOException e) {
    return new UncheckedIOException("cannot write " + path + ": " + cause, e);
  }
}
