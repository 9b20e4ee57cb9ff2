package org.sparehawk.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * EMF's reader, made strict: it checks the format version first, follows no link to another file,
 * drops nothing in silence, and notes each element's line. EMF passes null freely here.
 */
@NonNullByDefault({})
final class FleetHandler extends SAXXMLHandler {
  /** Ends the reading at once. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Problem problem;

    Refusal(Problem problem) {
      this.problem = problem;
    }

    Problem problem() {
      return problem;
    }
  }

  private static final int MOST_PROBLEMS = 100;

  /** A model nests its elements four deep. */
  private static final int DEEPEST = 20;

  /** What an element takes in memory, and a text besides its characters. */
  private static final int ELEMENT_BYTES = 100;

  private static final int TEXT_BYTES = 44;

  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long ROOM = HEAP / 4 * 3;
  private static final int MOST_SHARED_VALUES = 20_000;

  private final Map<String, EObject> byId;
  private final Origins.Source source;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<EStructuralFeature, Map<String, Object>> sharedValues = new HashMap<>();
  private final List<EObject> records = new ArrayList<>();
  private int[] lines = new int[16];
  private Origins origins;
  private long bytesTaken;

  FleetHandler(XMLResource resource, XMLHelper helper, Map<String, EObject> byId, Place file) {
    super(resource, helper, Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    this.byId = byId;
    source = new Origins.Source(file, Map.of());
  }

  List<Problem> problems() {
    return problems;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (origins == null) {
      checkRoot(name, attributes);
    }
    if (elements.size() >= DEEPEST) {
      throw refusal("the elements are nested deeper than the limit of " + DEEPEST);
    }
    bytesTaken += ELEMENT_BYTES;
    if (bytesTaken > ROOM) {
      throw tooLarge();
    }
    super.startElement(uri, local, name, attributes);
  }

  @Override
  public void endDocument() {
    origins.recordAll(records, source, lines);
    super.endDocument();
  }

  /** Refuses a file by its length alone, which a stream gives up to the largest int. */
  void checkSize(int bytes) {
    if (bytes == Integer.MAX_VALUE) {
      throw new Refusal(Problem.error(source.place(), "the file is above the limit of 2 GiB"));
    } else if (bytes > ROOM) {
      throw tooLarge();
    }
  }

  private Refusal tooLarge() {
    String cause =
        "the model is too large for the %s MiB that Java may use; allow more with SPAREHAWK_OPTS=-Xmx%sg";
    return new Refusal(
        Problem.error(source.place(), cause.formatted(HEAP >> 20, (HEAP >> 29) + 1)));
  }

  /** A million records name few dates, aircraft and chapters, so each is parsed and kept once. */
  @Override
  protected void setFeatureValue(
      EObject element, EStructuralFeature feature, Object value, int position) {
    if (!(value instanceof String text) || feature.isMany() || !isInHistory()) {
      super.setFeatureValue(element, feature, value, position);
      return;
    }
    Map<String, Object> known = sharedValues.computeIfAbsent(feature, key -> new HashMap<>());
    Object parsed = known.get(text);
    if (parsed != null) {
      element.eSet(feature, parsed);
      return;
    }
    super.setFeatureValue(element, feature, value, position);
    bytesTaken += TEXT_BYTES + text.length();
    if (problems.isEmpty() && known.size() < MOST_SHARED_VALUES) {
      known.put(text, element.eGet(feature));
    }
  }

  /** An element gets its attributes before its container, which is then the open element. */
  private boolean isInHistory() {
    return !objects.isEmpty() && objects.peekEObject() instanceof History;
  }

  private void checkRoot(String name, Attributes attributes) {
    String prefix = name.contains(":") ? ":" + name.substring(0, name.indexOf(':')) : "";
    if (!name.endsWith("FleetModel")
        || !FleetPackage.eNS_URI.equals(attributes.getValue("xmlns" + prefix))) {
      throw refusal("this is not a Sparehawk model");
    }
    String version = attributes.getValue("formatVersion");
    if (version == null || !version.matches("[1-9][0-9]{0,8}")) {
      throw refusal("the format version is missing or damaged");
    }
    if (Integer.parseInt(version) > ModelFile.FORMAT_VERSION) {
      throw refusal(
          "the file has format version %s, from a newer Sparehawk; this one reads up to version %s"
              .formatted(version, ModelFile.FORMAT_VERSION));
    }
  }

  private Refusal refusal(String cause) {
    return new Refusal(Problem.error(source.place().atRow(getLineNumber()), cause));
  }

  @Override
  protected EPackage getPackageForURI(String location) {
    if (!FleetPackage.eNS_URI.equals(location)) {
      throw refusal("the namespace " + location + " is not part of a Sparehawk model");
    }
    return FleetPackage.eINSTANCE;
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String link) {
    throw refusal("a model cannot refer to another file: " + link);
  }

  @Override
  protected void processObject(EObject element) {
    if (element instanceof FleetModel model) {
      origins = Origins.of(model);
    }
    // These lists are long, so their lines are indexed only when one is asked for.
    if (element instanceof Installation
        || element instanceof Removal
        || element instanceof Utilisation) {
      if (records.size() == lines.length) {
        lines = Arrays.copyOf(lines, 2 * lines.length);
      }
      lines[records.size()] = getLineNumber();
      records.add(element);
    } else if (element != null && !(element.eContainer() instanceof History)) {
      origins.record(element, source, getLineNumber());
    }
    if (element instanceof Identified named
        && named.getId() != null
        && byId.putIfAbsent(named.getId(), named) != null) {
      report(getLineNumber(), "id", "the id " + named.getId() + " is used twice");
    }
    super.processObject(element);
  }

  @Override
  protected void createObject(EObject parent, EStructuralFeature feature) {
    if (!feature.isMany() && parent.eIsSet(feature)) {
      report(getLineNumber(), feature.getName(), "it is given twice");
    }
    super.createObject(parent, feature);
  }

  @Override
  public void error(XMIException fault) {
    switch (fault) {
      case IllegalValueException bad ->
          // Links are resolved at the end, when the parser no longer has a line.
          report(
              bad.getLine() > 0
                  ? bad.getLine()
                  : Origins.placeOf(bad.getObject(), bad.getFeature()).row(),
              bad.getFeature().getName(),
              bad.getValue() instanceof String text
                  ? "\"" + text + "\" is not a valid value"
                  : "it refers to the wrong kind of element");
      case FeatureNotFoundException unknown ->
          report(unknown.getLine(), unknown.getName(), "a model has no such element or attribute");
      case UnresolvedReferenceException broken ->
          report(broken.getLine(), "", "nothing has the id " + broken.getReference());
      default -> report(fault.getLine(), "", fault.getMessage());
    }
  }

  @Override
  public void fatalError(SAXParseException fault) throws SAXException {
    throw fault;
  }

  private void report(int line, String attribute, String cause) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(Problem.error(source.place().atRow(line).atColumn(attribute), cause));
    }
  }
}
