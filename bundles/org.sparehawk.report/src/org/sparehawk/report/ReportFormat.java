package org.sparehawk.report;

import java.util.Locale;

/** The file types of a report. */
public enum ReportFormat {
  PDF,
  HTML,
  DOCX,
  XLSX;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
