package org.sparehawk.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.FleetModel;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The XML form of a model: UTF-8, one element a line, and the same bytes on every system. */
public final class FleetResource extends XMLResourceImpl {
  private static final Map<String, Object> SAVE_OPTIONS =
      Map.of(
          XMLResource.OPTION_ENCODING,
          "UTF-8",
          XMLResource.OPTION_LINE_DELIMITER,
          "\n",
          XMLResource.OPTION_FLUSH_THRESHOLD,
          1 << 16,
          XMLResource.OPTION_CONFIGURATION_CACHE,
          true);

  static {
    // Not at the bundle's start, which would load the model's classes for every command.
    FleetValidator.register();
  }

  /** Filled only while reading; EMF's own look-up would search the whole model for each miss. */
  private final Map<String, EObject> byId = new HashMap<>();

  public FleetResource() {
    super(URI.createURI("model" + ModelFile.EXTENSION));
  }

  public FleetModel read(InputStream in, Place file) throws InputException, IOException {
    FleetHandler handler = new FleetHandler(this, createXMLHelper(), byId, file);
    try {
      handler.checkSize(in.available());
      XmlParsers.sax(false).parse(in, handler);
    } catch (FleetHandler.Refusal refusal) {
      throw new InputException(List.of(refusal.problem()));
    } catch (SAXParseException e) {
      Place place = file.atRow(Math.max(0, e.getLineNumber()));
      throw new InputException(place, "the file is damaged or is no model: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      byId.clear();
    }
    InputException.throwErrors(handler.problems());
    return (FleetModel) getContents().get(0);
  }

  public static void write(FleetModel model, OutputStream out) throws IOException {
    if (!(model.eResource() instanceof FleetResource)) {
      new FleetResource().getContents().add(model);
    }
    if (model.getFormatVersion() != ModelFile.FORMAT_VERSION) {
      model.setFormatVersion(ModelFile.FORMAT_VERSION);
    }
    StableIds.assign(model);
    try {
      model.eResource().save(out, SAVE_OPTIONS);
    } catch (RuntimeException e) {
      // EMF reports a full disk, and text that XML cannot hold, in unchecked exceptions.
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  @Override
  @NonNullByDefault({})
  public EObject getEObject(String id) {
    return byId.get(id);
  }

  @Override
  @NonNullByDefault({})
  public String getURIFragment(EObject element) {
    return EcoreUtil.getID(element);
  }
}
