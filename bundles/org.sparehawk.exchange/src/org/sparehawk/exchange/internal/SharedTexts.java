package org.sparehawk.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.internal.XmlParsers;
import org.xml.sax.SAXException;

/** A workbook's shared strings. POI's own parser gives up after 100,000 escaped characters. */
final class SharedTexts extends ReadOnlySharedStringsTable {
  SharedTexts(OPCPackage workbook) throws IOException, SAXException {
    super(workbook, false);
  }

  @Override
  @NonNullByDefault({})
  public void readFrom(InputStream part) throws IOException, SAXException {
    PushbackInputStream in = new PushbackInputStream(part);
    int first = in.read();
    // Some programs write an empty part for a workbook without text.
    if (first >= 0) {
      in.unread(first);
      try {
        XmlParsers.sax(true).parse(in, this);
      } catch (ParserConfigurationException e) {
        throw new SAXException(e);
      }
    }
  }
}
