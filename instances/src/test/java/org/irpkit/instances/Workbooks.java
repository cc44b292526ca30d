package org.irpkit.instances;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks put together from their XML, to hold what our own writer never writes. */
final class Workbooks {
  /** The styles: 1 is a percentage, 2 a date, 3 a time, 4 in m³ and 5 padded to six digits. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; m³&quot;"/>
      <numFmt numFmtId="165" formatCode="000000"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="20"/>
      <xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
      """;

  private Workbooks() {}

  /** The parts of a workbook whose one sheet has these rows. */
  static Map<String, String> parts(String rows) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\""
            + type
            + "styles+xml\"/>"
            + "<Override PartName=\"/xl/sharedStrings.xml\" ContentType=\""
            + type
            + "sharedStrings+xml\"/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
            + "<workbookPr/><sheets><sheet name=\"Sheet1\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id=\"a\" Target=\"sheet.xml\"/></Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>name</t></si><si><r><t>De</t></r><r><t>pot</t></r></si></sst>");
    parts.put("xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return parts;
  }

  /** Rows from a table with bars between its cells. A cell is text, a number, or {@code <c>}. */
  static String rows(String table) {
    StringBuilder xml = new StringBuilder();
    for (String line : table.lines().toList()) {
      xml.append("<row>");
      for (String cell : line.split("\\|", -1)) {
        if (cell.startsWith("<")) {
          xml.append(cell);
        } else if (cell.matches("[-\\d.]*")) {
          xml.append("<c><v>").append(cell).append("</v></c>");
        } else if (cell.matches("[\\d.]+@\\d")) {
          xml.append(cell.replaceFirst("(.*)@(.)", "<c s=\"$2\"><v>$1</v></c>"));
        } else {
          xml.append("<c t=\"inlineStr\"><is><t>").append(cell).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  static byte[] around(byte[] rows) {
    return pack(parts(new String(rows, StandardCharsets.UTF_8)));
  }

  static byte[] pack(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
