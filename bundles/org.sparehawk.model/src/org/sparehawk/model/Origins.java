package org.sparehawk.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.FleetModel;

/** Remembers the row or line that each element was read from, so that a problem can name it. */
public final class Origins {
  /** A file or sheet, with the headers under which it held the model's features. */
  public record Source(Place place, Map<EStructuralFeature, String> headers) {}

  private record Origin(Source source, int row) {}

  private record Batch(List<? extends EObject> elements, Source source, int[] rows) {}

  private static final class Holder extends AdapterImpl {
    private final Origins origins = new Origins();
  }

  private final Map<EObject, Origin> origins = new IdentityHashMap<>();

  private final List<Batch> batches = new ArrayList<>();

  private Origins() {}

  /** The origins that travel with a model. */
  public static Origins of(FleetModel model) {
    for (Object adapter : model.eAdapters()) {
      if (adapter instanceof Holder holder) {
        return holder.origins;
      }
    }
    Holder holder = new Holder();
    model.eAdapters().add(holder);
    return holder.origins;
  }

  public void record(EObject element, Source source, int row) {
    origins.put(element, new Origin(source, row));
  }

  /**
   * Like {@link #record} for many new elements, each with the row at its index. They are indexed
   * only when a place is asked for, which for a million sound rows is never.
   */
  public synchronized void recordAll(List<? extends EObject> elements, Source source, int[] rows) {
    batches.add(new Batch(elements, source, rows));
  }

  private synchronized @Nullable Origin find(EObject element) {
    if (origins.containsKey(element)) {
      return origins.get(element);
    }
    for (Batch batch : batches) {
      for (int i = 0; i < batch.elements().size(); i++) {
        origins.putIfAbsent(batch.elements().get(i), new Origin(batch.source(), batch.rows()[i]));
      }
    }
    batches.clear();
    return origins.get(element);
  }

  /** The place of an element's feature, or failing that of the nearest container. */
  public static Place placeOf(EObject element, EStructuralFeature feature) {
    if (EcoreUtil.getRootContainer(element) instanceof FleetModel model) {
      Origins known = of(model);
      EStructuralFeature through = feature;
      for (EObject at = element; at != null; at = at.eContainer()) {
        Origin origin = known.find(at);
        if (origin != null) {
          Source source = origin.source();
          String fallback = ModelFile.hasExtension(source.place().file()) ? through.getName() : "";
          return source
              .place()
              .atRow(origin.row())
              .atColumn(source.headers().getOrDefault(through, fallback));
        }
        through = at.eContainer() == null ? through : at.eContainingFeature();
      }
    }
    return Place.NOWHERE;
  }
}
