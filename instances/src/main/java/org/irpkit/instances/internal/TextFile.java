package org.irpkit.instances.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpkit.instances.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, in whichever encoding it was saved: UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark, or else Windows-1252. Only the bytes are kept, so readers stream it.
 */
public final class TextFile {
  private static final int HEAD_BYTES = 1 << 17;
  private static final int LONGEST_PHRASE_BYTES = 1 << 10;
  private static final int MOST_STRAY_BYTES = 1000;
  private static final int DOS_END_OF_FILE = 0x1A;

  private final Path path;
  private final @Nullable String sheet;
  private final byte[] bytes;
  private final Charset charset;
  private final int start;
  private final int end;

  private TextFile(Path path, byte[] bytes) {
    this.path = path;
    this.sheet = null;
    this.bytes = bytes;
    if (startsWith(0, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw error(
          "this is a workbook in the old .xls format, or one with a password; save it as .xlsx without one, or save the sheet as CSV");
    }
    if (isArchive(bytes)) {
      throw error("this is a workbook or an archive, not text; save the sheet as CSV");
    }
    charset = detectCharset();
    byte[] mark =
        "\uFEFF".getBytes(charset.name().startsWith("UTF") ? charset : StandardCharsets.UTF_8);
    int first = 0;
    while (first + mark.length <= bytes.length
        && Arrays.equals(bytes, first, first + mark.length, mark, 0, mark.length)) {
      first += mark.length;
    }
    start = first;
    boolean narrow = "a".getBytes(charset).length == 1;
    end = bytes.length - (narrow && startsWith(bytes.length - 1, DOS_END_OF_FILE) ? 1 : 0);
    if (start >= end) {
      throw error("the file is empty");
    }
    if (head().indexOf(0) >= 0) {
      throw error("this is not a text file");
    }
  }

  private TextFile(Path path, String sheet, byte[] utf8) {
    this.path = path;
    this.sheet = sheet;
    this.bytes = utf8;
    charset = StandardCharsets.UTF_8;
    start = 0;
    end = utf8.length;
  }

  /** Reads a file, or refuses it from its size alone. */
  public static TextFile read(Path path) {
    return of(path, content(path));
  }

  /** A sheet of a workbook, as a line for each row with tabs between its cells. */
  public static TextFile ofSheet(Path path, String sheet, byte[] utf8) {
    return new TextFile(path, sheet, utf8);
  }

  /** Whether the bytes start as a zip archive does, and so as a workbook does. */
  public static boolean isArchive(byte[] bytes) {
    return bytes.length >= 4 && Arrays.equals(bytes, 0, 4, new byte[] {'P', 'K', 3, 4}, 0, 4);
  }

  /** All of a file's bytes, unless they pass the limit. */
  public static byte[] content(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path, "this is a folder, not a file");
    }
    try {
      if (Files.size(path) <= FileLimits.BYTES) {
        byte[] bytes = bytesOf(path);
        if (bytes.length <= FileLimits.BYTES) {
          return bytes;
        }
      }
      throw new InputException(
          path, "the file is larger than the limit of " + (FileLimits.BYTES >> 20) + " MiB");
    } catch (IOException e) {
      throw new InputException(path, AtomicFile.reason(e));
    }
  }

  /** Reads in pieces, because Java copies each piece through a native buffer of the same size. */
  private static byte[] bytesOf(Path path) throws IOException {
    try (InputStream stream = Files.newInputStream(path)) {
      if (!Files.isRegularFile(path)) {
        // A pipe has no size, so the limit must hold while reading too.
        return stream.readNBytes(FileLimits.BYTES + 1);
      }
      byte[] bytes = new byte[(int) Math.min(Files.size(path), FileLimits.BYTES + 1)];
      for (int from = 0; from < bytes.length; from += HEAD_BYTES) {
        int wanted = Math.min(HEAD_BYTES, bytes.length - from);
        if (stream.readNBytes(bytes, from, wanted) < wanted) {
          throw new IOException("the file changed while it was being read");
        }
      }
      return bytes;
    }
  }

  /** Bytes already in memory, under the name that errors will give. */
  public static TextFile of(Path path, byte[] bytes) {
    return new TextFile(path, bytes);
  }

  public Path path() {
    return path;
  }

  /** The sheet's name, if this is a sheet of a workbook. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** The start of the text, enough to recognise a format. */
  public String head() {
    return new String(bytes, start, Math.min(end - start, HEAD_BYTES), charset);
  }

  /** The whole text, without a byte-order mark. It reads from memory and need not be closed. */
  public Reader reader() {
    return new InputStreamReader(new ByteArrayInputStream(bytes, start, end - start), charset);
  }

  /**
   * Whether a short phrase stands anywhere in the text. It looks at a piece at a time, and tries
   * the pattern only on pieces that hold the phrase's keyword, given in lower case.
   */
  public boolean contains(Pattern phrase, String keyword) {
    for (int from = start; from < end; from += HEAD_BYTES - LONGEST_PHRASE_BYTES) {
      String piece = new String(bytes, from, Math.min(end - from, HEAD_BYTES), charset);
      if (piece.toLowerCase(Locale.ROOT).contains(keyword) && phrase.matcher(piece).find()) {
        return true;
      }
    }
    return false;
  }

  public InputException error(String cause) {
    return error(0, cause);
  }

  public InputException error(int line, String cause) {
    return sheet == null
        ? new InputException(path, line, cause)
        : new InputException(path, sheet, line, cause);
  }

  /** A warning, which names its place as an error would. The line is 0 for the whole file. */
  public String note(int line, String words) {
    return String.valueOf(error(line, words).getMessage());
  }

  private Charset detectCharset() {
    if (startsWith(0, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(0, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(0, 0xFF, 0xFE) || isMostlyZero(1)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(0, 0xFE, 0xFF) || isMostlyZero(0)) {
      return StandardCharsets.UTF_16BE;
    }
    return isUtf8() ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  /** Every other byte of UTF-16 is zero where it holds digits and Latin letters. */
  private boolean isMostlyZero(int parity) {
    int pairs = Math.min(bytes.length / 2, 256);
    return IntStream.range(0, pairs).filter(pair -> bytes[2 * pair + parity] == 0).count()
        > pairs / 2;
  }

  /** Refuses UTF-8 with stray bytes: to read it as Windows-1252 would garble its other accents. */
  private boolean isUtf8() {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 13);
    long characters = 0;
    int strayBytes = 0;
    int firstStray = -1;
    while (input.hasRemaining() && strayBytes < MOST_STRAY_BYTES) {
      CoderResult result = decoder.decode(input, scratch.clear(), true);
      characters += scratch.position();
      if (result.isError()) {
        firstStray = firstStray < 0 ? input.position() : firstStray;
        strayBytes += result.length();
        input.position(input.position() + result.length());
      }
    }
    long continuationBytes = input.position() - strayBytes - characters;
    if (strayBytes > 0 && continuationBytes > strayBytes) {
      int line =
          1 + (int) IntStream.range(0, firstStray).filter(index -> bytes[index] == '\n').count();
      throw error(
          line,
          "the file is in UTF-8, but a character on this line is not; retype it, and save the file as UTF-8");
    }
    return strayBytes == 0;
  }

  private boolean startsWith(int offset, int... prefix) {
    return offset >= 0
        && offset + prefix.length <= bytes.length
        && IntStream.range(0, prefix.length)
            .allMatch(index -> (bytes[offset + index] & 0xFF) == prefix[index]);
  }
}
