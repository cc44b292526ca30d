package org.irpkit.instances.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.irpkit.instances.internal.FileLimits;

/**
 * Holds a workbook's archive to the limits before the library opens it, since the library has none
 * of its own. Sizes are counted by unpacking, because those that an archive states may be false.
 */
final class PackageSurvey {
  private PackageSurvey() {}

  /** Throws a {@link WorkbookFault} that names the limit, or what else the archive is. */
  static PartSurvey of(byte[] bytes) throws IOException, XMLStreamException {
    requireFewParts(bytes);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      requireSmall(zip, parts);
      requireWorkbook(zip);
      PartSurvey survey = new PartSurvey();
      for (ZipArchiveEntry part : parts) {
        String name = part.getName().toLowerCase(Locale.ROOT);
        // Drawings in VML, which Excel does not keep well-formed, and pictures are never parsed.
        if (name.endsWith(".xml") || name.endsWith(".rels")) {
          try (InputStream stream = zip.getInputStream(part)) {
            survey.add(stream);
          }
        }
      }
      survey.finish();
      return survey;
    }
  }

  /** Counts the marks of the archive's directory, all of which the unpacker would keep. */
  private static void requireFewParts(byte[] bytes) {
    int parts = 0;
    for (int at = 0; at + 3 < bytes.length; at++) {
      if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 1 && bytes[at + 3] == 2) {
        parts++;
      }
    }
    if (parts > FileLimits.WORKBOOK_PARTS) {
      throw WorkbookFault.limit(FileLimits.WORKBOOK_PARTS + " parts");
    }
  }

  private static void requireSmall(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
    requireWithinLimit(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
    byte[] buffer = new byte[1 << 16];
    long unpacked = 0;
    for (ZipArchiveEntry part : parts) {
      if (part.getGeneralPurposeBit().usesEncryption()
          || (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED)) {
        throw new WorkbookFault("this archive is encrypted or packed as no workbook is");
      }
      CRC32 checksum = new CRC32();
      try (InputStream stream = zip.getInputStream(part)) {
        for (int count = stream.read(buffer); count > 0; count = stream.read(buffer)) {
          unpacked += count;
          requireWithinLimit((double) unpacked);
          checksum.update(buffer, 0, count);
        }
      }
      if (checksum.getValue() != part.getCrc()) {
        throw WorkbookFault.damaged();
      }
    }
  }

  private static void requireWithinLimit(double bytes) {
    if (bytes > FileLimits.WORKBOOK_BYTES) {
      throw new WorkbookFault(
          "the workbook unpacks to more than the limit of "
              + (FileLimits.WORKBOOK_BYTES >> 20)
              + " MiB; copy the sheets that irpkit needs to a new one, or save them as CSV");
    }
  }

  private static void requireWorkbook(ZipFile zip) {
    if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
      throw new WorkbookFault(
          "this is a document in the .ods or .xlsb format; save it as .xlsx, or save the sheet as CSV");
    }
    if (zip.getEntry("[Content_Types].xml") == null
        || zip.getEntry("word/document.xml") != null
        || zip.getEntry("ppt/presentation.xml") != null) {
      throw new WorkbookFault("this is an archive, but no .xlsx workbook");
    }
  }
}
