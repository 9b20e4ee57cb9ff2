package org.sparehawk.ui.internal.product;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Preference;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.widgets.Controls;

/** Sparehawk's preferences. An IDE has its own for the theme and for reopening editors. */
@NonNullByDefault({})
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  static final String ID = "org.sparehawk.ui.preferences";

  private Combo theme;

  public PreferencesPage() {
    super(GRID);
  }

  public static void open() {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(Models.shell(), ID, null, null);
    Help.offer(dialog.getShell(), Help.PREFERENCES);
    dialog
        .getTreeViewer()
        .expandToLevel(dialog.getTreeViewer().getStructuredSelection().getFirstElement(), 1);
    dialog.open();
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preference.store());
  }

  @Override
  protected void createFieldEditors() {
    Composite box = getFieldEditorParent();
    Help.offer(box, Help.PREFERENCES);
    if (WorkbenchApplication.isStandalone()) {
      Controls.label(box, "&Theme");
      theme = new Combo(box, SWT.READ_ONLY);
      theme.setItems("Light", "Dark");
      theme.select(Theme.chosen().ordinal());
      addField(
          new BooleanFieldEditor(
              Preference.REOPEN_MODELS.key(), "Re&open the last models at the start", box));
    }
    addCount(Preference.RECENT_MODELS, "&Recent models to list", 0, 20);
    addCount(Preference.LISTED_PROBLEMS, "&Problems to list for each model", 1, 5000);
    StringFieldEditor folder =
        new StringFieldEditor(Preference.REPORT_FOLDER.key(), "&Folder for reports", box) {
          @Override
          protected boolean doCheckState() {
            try {
              Path.of(getStringValue());
              return true;
            } catch (InvalidPathException e) {
              return false;
            }
          }
        };
    folder.setErrorMessage("A folder cannot have this name.");
    addField(folder);
    Controls.label(box, "");
    Controls.label(box, "A whole path, or a name for a folder beside the model.");
    addField(
        new BooleanFieldEditor(
            Preference.OPEN_REPORTS.key(), "Open reports &when they are done", box));
  }

  private void addCount(Preference preference, String label, int least, int most) {
    IntegerFieldEditor field =
        new IntegerFieldEditor(preference.key(), label, getFieldEditorParent());
    field.setValidRange(least, most);
    addField(field);
  }

  @Override
  public void performHelp() {
    Help.showBeside(getShell(), Help.PREFERENCES);
  }

  @Override
  protected void performDefaults() {
    if (theme != null) {
      theme.select(Theme.LIGHT.ordinal());
    }
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (theme != null && theme.getSelectionIndex() != Theme.chosen().ordinal()) {
      Theme.values()[theme.getSelectionIndex()].choose();
    }
    return super.performOk();
  }
}
