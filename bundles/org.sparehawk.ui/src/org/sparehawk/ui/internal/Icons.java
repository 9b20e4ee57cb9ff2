package org.sparehawk.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;

/** The bundle's icons. Their colours show on light and on dark backgrounds. */
public enum Icons {
  ADD,
  AIRCRAFT,
  ASSEMBLY,
  BASIS,
  CHART,
  COMPARE,
  DASHBOARD,
  DELETE,
  DOWN,
  DUPLICATE,
  ENLARGE,
  EXPORT,
  FIT,
  FOLD,
  GUIDE,
  HISTORY,
  IMPORT,
  LINK,
  MAINTENANCE,
  NOTES,
  OPEN,
  OVERVIEW,
  PART,
  PIN,
  RANGE,
  REDUNDANT,
  REPORT,
  RUN,
  SETTINGS,
  SPAREHAWK,
  STOCK,
  STUDY,
  SUPPLY,
  TABLE,
  UNIT,
  UNFOLD,
  UP,
  ZOOM_IN,
  ZOOM_OUT;

  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icons.class).getEntry(file));
  }

  /** Shared, so not to be disposed. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }

  public static Icons of(Assembly assembly) {
    if (assembly instanceof AircraftType) {
      return AIRCRAFT;
    }
    return assembly.getLines().isEmpty() ? PART : ASSEMBLY;
  }
}
