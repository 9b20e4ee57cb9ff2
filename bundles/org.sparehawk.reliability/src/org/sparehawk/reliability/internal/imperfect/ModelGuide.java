package org.sparehawk.reliability.internal.imperfect;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Steps 5 to 7 of the guide to choosing a model: filters on the catalogue of studies. */
public final class ModelGuide {
  /** What must be recorded before a method can be used. */
  public enum Data {
    LIVES_AND_REPAIR_TIMES,
    REPAIR_OUTCOMES,
    DAMAGE,
    AGE_OR_HAZARD;

    public static Data neededBy(String method) {
      return switch (method) {
        case "alpha_beta" -> LIVES_AND_REPAIR_TIMES;
        case "pq", "pq_t", "multiple_pq", "multiple_pq_t" -> REPAIR_OUTCOMES;
        case "shock" -> DAMAGE;
        default -> AGE_OR_HAZARD;
      };
    }
  }

  /**
   * A maintenance organisation, in the catalogue's words.
   *
   * @param preventive the degree of preventive maintenance, or "none"
   * @param corrective the degree of corrective maintenance, or "none"
   */
  public record Organisation(
      Set<String> policies,
      String preventive,
      String corrective,
      Set<Data> recorded,
      Set<String> criteria) {}

  /** The studies that are left after each filter, in the catalogue's order. */
  public record Selection(
      List<Catalogue.Entry> byPolicy,
      List<Catalogue.Entry> byDegree,
      List<Catalogue.Entry> byData,
      List<Catalogue.Entry> byCriteria) {}

  private ModelGuide() {}

  public static Selection select(Organisation given) {
    List<Catalogue.Entry> byPolicy =
        keep(Catalogue.ENTRIES, entry -> given.policies().contains(entry.policy()));
    List<Catalogue.Entry> byDegree =
        keep(
            byPolicy,
            entry ->
                entry.preventive().contains(given.preventive())
                    && entry.corrective().contains(given.corrective()));
    List<Catalogue.Entry> byData =
        keep(
            byDegree,
            entry ->
                entry.methods().stream().map(Data::neededBy).anyMatch(given.recorded()::contains));
    return new Selection(
        byPolicy,
        byDegree,
        byData,
        keep(byData, entry -> entry.criteria().containsAll(given.criteria())));
  }

  private static List<Catalogue.Entry> keep(
      List<Catalogue.Entry> entries, Predicate<Catalogue.Entry> test) {
    return entries.stream().filter(test).toList();
  }
}
