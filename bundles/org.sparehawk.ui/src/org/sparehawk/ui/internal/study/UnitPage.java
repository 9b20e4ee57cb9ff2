package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** One unit's whole history, with its ages on each day. */
public final class UnitPage implements EditorPage {
  public static final String TITLE = "Unit";

  private static final String INVITATION =
      "Give a serial number, or choose “History of this unit” on an installation, a removal or a part age.";

  private final Session session;
  private final Text serial;
  private final Text part;
  private final Runner runner;
  private final ResultPane pane;
  private long shownRevision;

  public UnitPage(Composite parent, Session session) {
    this.session = session;
    Composite bar = Controls.row(parent, 5);
    serial = field(bar, "Serial &number", "");
    part = field(bar, "&Part number", "if several have it");
    pane = new ResultPane(parent, session, text -> text);
    runner = new Runner(bar, session, "Sh&ow", this::run, pane::say);
    pane.say(INVITATION);
  }

  private Text field(Composite bar, String label, String hint) {
    Controls.label(bar, label);
    Text field = new Text(bar, SWT.BORDER);
    field.setData(PropertyForm.LABEL, label.replace("&", ""));
    field.setMessage(hint);
    GridDataFactory.swtDefaults().hint(Controls.characters(bar, 22), SWT.DEFAULT).applyTo(field);
    field.addListener(SWT.DefaultSelection, event -> run());
    return field;
  }

  public void show(UnitName unit) {
    serial.setText(unit.serialNumber());
    part.setText(unit.partNumber());
    run();
  }

  private void run() {
    shownRevision = session.editing().revision();
    if (serial.getText().isBlank()) {
      runner.stop();
      pane.say(INVITATION);
      return;
    }
    runner.start(
        Runner.Run.of("unit", Map.of("serial", serial.getText(), "part", part.getText())),
        pane::showWhole);
  }

  @Override
  public void activated() {
    if (shownRevision != session.editing().revision()) {
      run();
    }
  }

  @Override
  public void refresh() {
    pane.refresh();
    session.select(List.of());
  }

  @Override
  public void focus() {
    serial.setFocus();
  }
}
