package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.report.Reports;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.wizard.ReportWizard;

/** The installed analyses by their field, each with what it answers. */
final class Gallery {
  private Gallery() {}

  static void show(Composite parent, Consumer<Analysis> chosen) {
    Composite box = Controls.scrolled(parent, 2, 2);
    Map<String, List<Analysis>> fields = new LinkedHashMap<>();
    Reports.TYPES.forEach(type -> fields.put(type, new ArrayList<>()));
    Analyses.installed()
        .all()
        .forEach(one -> fields.computeIfAbsent(one.report(), any -> new ArrayList<>()).add(one));
    fields.values().removeIf(List::isEmpty);
    fields.forEach((type, analyses) -> {
      GridData heading =
          (GridData) Controls.heading(box, ReportWizard.subject(type), 0).getLayoutData();
      heading.horizontalSpan = 2;
      heading.verticalIndent = 4;
      for (Analysis analysis : analyses) {
        Link link =
            Controls.link(
                box,
                "<a>" + Controls.markup(analysis.title()) + "</a>",
                any -> chosen.accept(analysis));
        GridDataFactory.swtDefaults()
            .align(SWT.BEGINNING, SWT.BEGINNING)
            .indent(8, 0)
            .applyTo(link);
        Controls.paragraph(box, analysis.description());
      }
    });
  }
}
