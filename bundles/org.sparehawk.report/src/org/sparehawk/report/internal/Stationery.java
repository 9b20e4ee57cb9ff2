package org.sparehawk.report.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.DimensionHandle;
import org.eclipse.birt.report.model.api.MasterPageHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.api.metadata.DimensionValue;
import org.eclipse.birt.report.model.api.util.DimensionUtil;
import org.sparehawk.model.fleet.Paper;

/**
 * How a report is issued.
 *
 * @param paper empty to keep the template's
 * @param approved whether the draft mark is left off
 */
public record Stationery(
    LocalDate issued, Optional<Paper> paper, Optional<Logo> logo, boolean approved) {
  private static final double A4_WIDTH_MM = 210;
  private static final double LETTER_WIDTH_MM = 215.9;

  /** Sets the paper, and changes the margins so that the text stays as wide. */
  void setPaper(ReportDesignHandle design) throws BirtException {
    for (int i = 0; paper.isPresent() && i < design.getMasterPages().getCount(); i++) {
      MasterPageHandle page = (MasterPageHandle) design.getMasterPages().get(i);
      boolean letter = paper.get() == Paper.LETTER;
      boolean wasLetter = DesignChoiceConstants.PAGE_SIZE_US_LETTER.equals(page.getPageType());
      double more = (LETTER_WIDTH_MM - A4_WIDTH_MM) / 2 * Boolean.compare(letter, wasLetter);
      page.setPageType(
          letter ? DesignChoiceConstants.PAGE_SIZE_US_LETTER : DesignChoiceConstants.PAGE_SIZE_A4);
      for (DimensionHandle margin : List.of(page.getLeftMargin(), page.getRightMargin())) {
        double millimetres = Math.max(0, measure(margin, DesignChoiceConstants.UNITS_MM) + more);
        margin.setValue(new DimensionValue(millimetres, DesignChoiceConstants.UNITS_MM));
      }
    }
  }

  static double measure(DimensionHandle length, String unit) {
    return DimensionUtil.convertTo(length.getMeasure(), length.getUnits(), unit).getMeasure();
  }
}
