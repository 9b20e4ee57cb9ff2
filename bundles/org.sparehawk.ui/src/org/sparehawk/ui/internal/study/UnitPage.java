package org.sparehawk.ui.internal.study;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** One unit's whole history, with its ages on each day. */
public final class UnitPage extends AnswerPage {
  public static final String TITLE = "Unit";

  private static final String INVITATION =
      "Give a serial number, or choose “History of this unit” on an installation, a removal or a part age.";

  private final Text serial;
  private final Text part;
  private final Runner runner;

  public UnitPage(Composite parent, Session session) {
    super(parent, session, "unit", 5);
    serial = field("Serial &number", "");
    part = field("&Part number", "if several have it");
    // The part number was that of the last unit.
    serial.addListener(SWT.Modify, event -> part.setText(""));
    runner = new Runner(bar, session, "Sh&ow", this::ask, pane::say);
  }

  private Text field(String label, String hint) {
    Controls.label(bar, label);
    Text field = new Text(bar, SWT.BORDER);
    field.setData(PropertyForm.LABEL, label.replace("&", ""));
    field.setMessage(hint);
    GridDataFactory.swtDefaults().hint(Controls.characters(bar, 22), SWT.DEFAULT).applyTo(field);
    field.addListener(SWT.DefaultSelection, event -> ask());
    return field;
  }

  public void show(UnitName unit) {
    serial.setText(unit.serialNumber());
    part.setText(unit.partNumber());
    ask();
  }

  @Override
  void ask() {
    if (serial.getText().isBlank()) {
      runner.stop();
      pane.say(INVITATION);
    } else {
      start(runner, Map.of("serial", serial.getText(), "part", part.getText()), pane::showWhole);
    }
  }
}
