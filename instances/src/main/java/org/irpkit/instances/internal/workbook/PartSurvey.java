package org.irpkit.instances.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.irpkit.instances.internal.FileLimits;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a workbook's XML, which stores nothing. It refuses whatever would make the library
 * run out of memory or time: the library keeps every text and style, makes each row as wide as the
 * widest so far, and looks for a text without end if a cell points past the last.
 */
final class PartSurvey {
  /** Spreadsheets nest about ten deep, and charts twenty. */
  private static final int DEPTH = 100;

  /** The widest row that a spreadsheet can have, at 256 bytes a cell. */
  private static final int ROW_BYTES = 4 << 20;

  /** A double written without an exponent. */
  private static final int NUMBER_CHARACTERS = 400;

  /** Empty places and comparisons that the library gets through in a few seconds. */
  private static final long STEPS = 1_000_000_000;

  /** Up to XFD. */
  private static final int COLUMN_LETTERS = 3;

  private final XMLInputFactory factory = new InputFactoryImpl();
  private long items;
  private long texts;
  private long textBytes;
  private long lastTextUsed = -1;
  private long steps;
  private boolean hasStyles;
  private boolean asksForCalculation;
  private boolean hasCalculatedValue;

  // Of the part being read.
  private int bytesHeld;
  private int widest;
  private int column;
  private int arrayFormulas;
  private boolean inRow;
  private boolean inText;
  private boolean isFormula;
  private @Nullable String cellType;

  PartSurvey() {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  boolean hasStyles() {
    return hasStyles;
  }

  /** Libraries that cannot calculate write 0 for each formula, and ask the spreadsheet to do it. */
  boolean holdsPlaceholders() {
    return asksForCalculation && !hasCalculatedValue;
  }

  void add(InputStream part) throws XMLStreamException {
    bytesHeld = 0;
    widest = 0;
    arrayFormulas = 0;
    XMLStreamReader xml = factory.createXMLStreamReader(new Metered(part));
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        bytesHeld = inRow || inText ? bytesHeld : 0;
        if (inRow && xml.getLocalName().equals("v")) {
          value(xml.getElementText());
        } else if (++depth > DEPTH) {
          throw WorkbookFault.limit(DEPTH + " levels of XML");
        } else {
          start(xml);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        inRow &= !xml.getLocalName().equals("row");
        inText &= !xml.getLocalName().equals("si");
      }
    }
  }

  void finish() {
    if (lastTextUsed >= texts) {
      throw WorkbookFault.damaged();
    }
  }

  private void start(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "c" -> cell(xml);
      case "row" -> {
        inRow = true;
        column = 0;
        step(widest);
      }
      case "f" -> {
        isFormula = true;
        if (xml.getAttributeValue(null, "ref") != null) {
          arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
          item();
        }
      }
      case "si" -> {
        inText = true;
        texts++;
        item();
      }
      case "xf", "numFmt", "sheet", "Relationship" -> item();
      case "styleSheet" -> hasStyles = true;
      case "calcPr" -> {
        String asks = xml.getAttributeValue(null, "fullCalcOnLoad");
        asksForCalculation |= "1".equals(asks) || "true".equals(asks);
      }
      case "workbook" -> {
        if (String.valueOf(xml.getNamespaceURI()).contains("purl.oclc.org")) {
          throw strict();
        }
      }
      default -> {}
    }
  }

  private void cell(XMLStreamReader xml) {
    if (!inRow) {
      return;
    }
    isFormula = false;
    cellType = xml.getAttributeValue(null, "t");
    if ("d".equals(cellType)) {
      throw strict();
    }
    String address = xml.getAttributeValue(null, "r");
    column = address == null ? column + 1 : columnOf(address);
    widest = Math.max(widest, column);
    step(arrayFormulas);
  }

  private static int columnOf(String address) {
    int column = 0;
    int letters = 0;
    for (int index = 0; index < address.length(); index++) {
      char letter = address.charAt(index);
      if (letter > '9') {
        column = 26 * column + Character.toUpperCase(letter) - 'A' + 1;
        if (++letters > COLUMN_LETTERS || letter > 'z') {
          throw WorkbookFault.damaged();
        }
      }
    }
    return column;
  }

  private void value(String text) {
    if ("s".equals(cellType) && !text.isEmpty()) {
      lastTextUsed = Math.max(lastTextUsed, Integer.parseInt(text));
    } else if (text.length() > NUMBER_CHARACTERS && !"str".equals(cellType)) {
      throw WorkbookFault.damaged();
    }
    boolean lacksValue = text.isEmpty() && !"str".equals(cellType);
    asksForCalculation |= isFormula && lacksValue;
    hasCalculatedValue |= isFormula && !lacksValue && !text.equals("0");
  }

  private void item() {
    if (++items > FileLimits.WORKBOOK_ITEMS) {
      throw WorkbookFault.limit(FileLimits.WORKBOOK_ITEMS + " texts, styles and formulas");
    }
  }

  private void step(int count) {
    steps += count;
    if (steps > STEPS) {
      throw WorkbookFault.limit(
          STEPS + " cells, empty ones included; copy the tables alone to a new workbook");
    }
  }

  private static WorkbookFault strict() {
    return new WorkbookFault(
        "the workbook is in Strict Open XML, or has its dates; open it and save it as an ordinary .xlsx workbook");
  }

  /** Counts the bytes of the row, the text or the element that a parser has to hold at once. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream part) {
      super(part);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      bytesHeld += count;
      textBytes += inText ? count : 0;
      if (bytesHeld > ROW_BYTES) {
        throw WorkbookFault.limit((ROW_BYTES >> 20) + " MiB in one row");
      }
      if (textBytes > FileLimits.BYTES) {
        throw WorkbookFault.limit((FileLimits.BYTES >> 20) + " MiB of texts");
      }
      return count;
    }
  }
}
