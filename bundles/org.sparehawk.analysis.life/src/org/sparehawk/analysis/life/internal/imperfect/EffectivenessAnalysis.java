package org.sparehawk.analysis.life.internal.imperfect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.imperfect.TimeAccount;

/** Readiness, availability and effectiveness from an account of a system's time. */
public final class EffectivenessAnalysis implements Analysis {
  private static final Setting<Double> USE = hours("use", "Time in use", "Time spent operating.");
  private static final Setting<Double> IDLE =
      hours("idle", "Idle time", "Free and storage time, while serviceable.").withDefault("0");
  private static final Setting<Double> REPAIR =
      hours("repair", "Active repair", "Corrective work itself, without waiting.");
  private static final Setting<Double> PREVENTIVE =
      hours("preventive", "Active preventive work", "Scheduled work itself.").withDefault("0");
  private static final Setting<Double> LOGISTIC =
      hours("logistic", "Logistic wait", "Waiting for parts, tools or transport.").withDefault("0");
  private static final Setting<Double> ADMINISTRATIVE =
      hours("administrative", "Administrative wait", "Any other waiting.").withDefault("0");
  private static final Setting<Integer> FAILURES =
      Setting.count("failures", "Failures", 0, 1_000_000_000)
          .withHelp("In that time, for the MTBF.");
  private static final Setting<Integer> ACTIONS =
      Setting.count("actions", "Maintenance actions", 0, 1_000_000_000)
          .withHelp("Corrective and preventive together, for the MTBM.");

  /** A measure of effectiveness: an availability times two further chances. */
  private record Product(
      String name,
      String label,
      Function<TimeAccount, OptionalDouble> base,
      Setting<Double> one,
      Setting<Double> other) {}

  private static final List<Product> PRODUCTS =
      List.of(
          new Product(
              "effectiveness",
              "Readiness × mission reliability × design adequacy",
              TimeAccount::operationalReadiness,
              Setting.share("mission-reliability", "Mission reliability")
                  .withHelp(
                      "The chance of no failure in a mission, as a reliability study gives it."),
              Setting.share("design-adequacy", "Design adequacy")
                  .withHelp("The chance that a system with no failure fulfils the mission.")),
          new Product(
              "effectiveness_dependability",
              "Operational availability × dependability × capability",
              TimeAccount::operationalAvailability,
              Setting.share("dependability", "Dependability")
                  .withHelp("For a second form of effectiveness, with the capability."),
              Setting.share("capability", "Capability").withHelp("Goes with the dependability.")),
          new Product(
              "effectiveness_performance",
              "Operational availability × performance × utilisation",
              TimeAccount::operationalAvailability,
              Setting.share("performance", "Performance")
                  .withHelp("For a third form of effectiveness, with the utilisation."),
              Setting.share("utilisation", "Utilisation").withHelp("Goes with the performance.")));

  private static Setting<Double> hours(String name, String label, String help) {
    return Setting.number(name + "-hours", label, 0, 1e18).withUnit("hours").withHelp(help);
  }

  @Override
  public String id() {
    return "effectiveness";
  }

  @Override
  public String title() {
    return "Availability and effectiveness";
  }

  @Override
  public String description() {
    return "Readiness, three kinds of availability and effectiveness, from where the time went.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(USE, IDLE, REPAIR, PREVENTIVE, LOGISTIC, ADMINISTRATIVE, FAILURES, ACTIONS));
    PRODUCTS.forEach(product -> all.addAll(List.of(product.one(), product.other())));
    return all;
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    if (!settings.has(USE) || !settings.has(REPAIR)) {
      throw Scope.refusal("give --use-hours and --repair-hours");
    }
    for (Product product : PRODUCTS) {
      if (settings.has(product.one()) != settings.has(product.other())) {
        throw Scope.refusal(
            "give --" + product.one().name() + " and --" + product.other().name() + " together");
      }
    }
    if (settings.find(ACTIONS).orElse(Integer.MAX_VALUE) < settings.find(FAILURES).orElse(0)) {
      throw Scope.refusal(
          "--actions cannot be below --failures, as the repairs count among the actions");
    }
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    check(model, settings);
    Result.Builder result = Result.builder(settings).method("TIME_ACCOUNT");
    TimeAccount account =
        new TimeAccount(
            result.use(USE),
            result.use(IDLE),
            result.use(REPAIR),
            result.use(PREVENTIVE),
            result.use(LOGISTIC),
            result.use(ADMINISTRATIVE));
    Map<Column, OptionalDouble> measures = new LinkedHashMap<>();
    measures.put(
        Columns.share("operational_readiness", "Operational readiness"),
        account.operationalReadiness());
    measures.put(
        Columns.share("operational_availability", "Operational availability"),
        account.operationalAvailability());
    measures.put(
        Columns.share("achieved_availability", "Achieved availability"),
        account.achievedAvailability());
    measures.put(
        Columns.share("inherent_availability", "Inherent availability"),
        account.inherentAvailability());
    measures.put(time("downtime", "Downtime"), OptionalDouble.of(account.downtime()));
    measures.put(time("mtbf", "MTBF"), account.meanUseBetween(result.find(FAILURES).orElse(0)));
    measures.put(time("mtbm", "MTBM"), account.meanUseBetween(result.find(ACTIONS).orElse(0)));
    tell(result, account);
    List<Headline> headlines = new ArrayList<>();
    for (Product product : PRODUCTS) {
      OptionalDouble value =
          settings.has(product.one())
              ? TimeAccount.effectiveness(
                  product.base().apply(account),
                  result.use(product.one()),
                  result.use(product.other()))
              : OptionalDouble.empty();
      measures.put(Columns.share(product.name(), product.label()), value);
      if (settings.has(product.one()) && headlines.isEmpty()) {
        headlines.add(
            share(
                product.name(), "Effectiveness", value, product.label().toLowerCase(Locale.ROOT)));
      }
      value.ifPresent(share ->
          result.finding(
              product.label() + " gives an effectiveness of " + Figures.percent(share, 1) + "."));
    }
    headlines.addAll(availabilities(account));
    headlines.stream().limit(4).forEach(result::headline);
    return result
        .mainTable(
            Table.builder(
                    "measures",
                    "Measures",
                    Table.Layout.RECORD,
                    measures.keySet().toArray(Column[]::new))
                .row(measures.values().toArray())
                .build())
        .assumption(
            "Downtime is active work plus waiting. Operational readiness is use and idle time over"
                + " all time. Each availability is use over use plus a loss: all downtime"
                + " (operational), active work (achieved) or active repair (inherent). Effectiveness"
                + " takes its three factors as independent. A measure that would divide by 0 is left"
                + " out.")
        .build();
  }

  private static List<Headline> availabilities(TimeAccount account) {
    return List.of(
        share(
            "operational_availability",
            "Operational availability",
            account.operationalAvailability(),
            "all downtime counts"),
        share(
            "operational_readiness",
            "Operational readiness",
            account.operationalReadiness(),
            "idle time counts as ready"),
        share(
            "inherent_availability",
            "Inherent availability",
            account.inherentAvailability(),
            "only active repair counts"),
        share(
            "achieved_availability",
            "Achieved availability",
            account.achievedAvailability(),
            "only active work counts"));
  }

  private static Headline share(String name, String label, OptionalDouble value, String meaning) {
    return Headline.of(Columns.share(name, label), value.orElse(Double.NaN))
        .withNote(value.isPresent() ? meaning : "undefined: it would divide by 0");
  }

  private static Column time(String name, String label) {
    return new Column(name, label, Column.Kind.NUMBER, "hours");
  }

  private static void tell(Result.Builder result, TimeAccount account) {
    if (account.inherentAvailability().isEmpty()) {
      result.finding("With no time in use or in repair, the inherent availability is undefined.");
    } else {
      result.finding(
          "The operational availability is %s. With only active repair as downtime it would be %s."
              .formatted(
                  Figures.percent(account.operationalAvailability().getAsDouble(), 1),
                  Figures.percent(account.inherentAvailability().getAsDouble(), 1)));
    }
    if (account.downtime() > 0) {
      Map<String, Double> shares = new LinkedHashMap<>();
      for (Setting<Double> cause : List.of(REPAIR, PREVENTIVE, LOGISTIC, ADMINISTRATIVE)) {
        shares.put(cause.label(), result.use(cause) / account.downtime());
      }
      Map.Entry<String, Double> most =
          Collections.max(shares.entrySet(), Map.Entry.comparingByValue());
      result.finding(
          "%s is the largest share of the downtime: %s."
              .formatted(most.getKey(), Figures.percent(most.getValue(), 1)));
      result.chart(
          Chart.bars(
              "Causes of downtime",
              Chart.Axis.of("Cause"),
              Chart.Axis.percent("Share of downtime"),
              shares));
    }
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        Guidance.builder()
            .required(USE, "")
            .required(REPAIR, "")
            .main(PREVENTIVE, LOGISTIC, ADMINISTRATIVE, IDLE);
    for (Product product : PRODUCTS) {
      if (given.has(product.one()) || given.has(product.other())) {
        String reason =
            product.one().label()
                + " and "
                + product.other().label().toLowerCase(Locale.ROOT)
                + " go together.";
        guidance.required(product.one(), reason).required(product.other(), reason);
      }
    }
    return guidance.build();
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 70;
  }
}
