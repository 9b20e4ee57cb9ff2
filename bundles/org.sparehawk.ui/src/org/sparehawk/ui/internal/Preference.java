package org.sparehawk.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.service.prefs.BackingStoreException;

/** What the user has chosen on the preference page. */
public enum Preference {
  REOPEN_MODELS("true"),
  RECENT_MODELS("6"),
  REPORT_FOLDER("reports"),
  OPEN_REPORTS("true"),
  LISTED_PROBLEMS("200");

  private static final String NODE = "org.sparehawk.ui";
  private static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE);

  static {
    Arrays.stream(values()).forEach(one -> STORE.setDefault(one.key(), one.standard));
  }

  private final String standard;

  Preference(String standard) {
    this.standard = standard;
  }

  public static IPreferenceStore store() {
    return STORE;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String text() {
    return STORE.getString(key());
  }

  public boolean isOn() {
    return STORE.getBoolean(key());
  }

  public int count() {
    return Math.max(0, STORE.getInt(key()));
  }

  /** The files of a remembered list that are still there. */
  public static List<Path> files(String list) {
    return STORE
        .getString(list)
        .lines()
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  /** Written at once, so that the list outlives a crash. */
  public static void keepFiles(String list, List<Path> files) {
    STORE.setValue(list, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    try {
      InstanceScope.INSTANCE.getNode(NODE).flush();
    } catch (BackingStoreException e) {
      ILog.of(Preference.class).warn("The list of models could not be kept", e);
    }
  }
}
