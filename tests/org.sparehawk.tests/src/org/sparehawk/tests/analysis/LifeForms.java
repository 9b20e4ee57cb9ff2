package org.sparehawk.tests.analysis;

import static org.sparehawk.tests.Studies.model;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** Models, and values that a user might enter into the forms of the life analyses. */
final class LifeForms {
  static final List<String> IDS =
      List.of(
          "fit",
          "replace",
          "reliability",
          "renewal",
          "repair-rate",
          "economic-life",
          "imperfect",
          "imperfect-series",
          "imperfect-guide",
          "effectiveness");

  private static final String TYPED =
      """
      life first-life stress strength: weibull:shape=2.5,scale=1000 | exponential:mean=700
      shape: 1.5 | 3
      dist: gamma
      reliability-at: 5 | 20
      present-age: 5 | 20
      b-life: 5 | 20
      confidence reliability target min-availability: 80% | 0.95
      since: 2024-06
      as-of: 2025-06-30
      hours-per-year cycles-per-year: 300 | 1200
      resamples: 0 | 9
      seed drivers k level repair-limit max-k: 2 | 3
      failure-cost single-cost price upkeep-scale: 5000 | 9000
      planned-cost group-cost repair-cost repair-cost-step: 400 | 1000
      interval age horizon mission mtbf period step: 100 | 400
      at: 50 | 100,600
      nth: 1
      upkeep: 500,900,1500,2500,4000,7000 | 1,2
      resale: 3000,1000
      interest upkeep-growth value-decay: 0.1 | 0.3
      units failures actions: 10
      failure-shares: 0.1,0.2,0.3,0.4
      life-factor: 0.8 | 1
      repair-time-factor: 1 | 1.2
      use-hours idle-hours repair-hours preventive-hours logistic-hours administrative-hours: 0 | 3 | 40
      mission-reliability design-adequacy dependability capability performance utilisation: 0.9
      by mode covariates system item part group data tail aircraft-type: base
      """;
  private static final Map<String, List<String>> VALUES = values();

  private LifeForms() {}

  private static Map<String, List<String>> values() {
    Map<String, List<String>> values = new HashMap<>();
    for (String line : TYPED.lines().toList()) {
      String[] sides = line.split(": ", 2);
      for (String name : sides[0].split(" ")) {
        values.put(name, List.of(sides[1].split(" \\| ")));
      }
    }
    return values;
  }

  static Analysis analysis(String id) {
    return Analyses.installed().find(id).orElseThrow();
  }

  /** The smaller examples, an empty model, and made-up ones with what the examples lack. */
  static Map<String, FleetModel> models() throws InputException, IOException {
    Map<String, FleetModel> models = new LinkedHashMap<>();
    for (String name : List.of("citation", "g4", "mfd", "network", "removals", "stores")) {
      models.put(name, ModelFile.load(Fixtures.ROOT.resolve("examples/" + name + ".fleet")));
    }
    for (String name : List.of("actuator-lives", "apu-failures")) {
      models.put(name, model(Files.readString(Fixtures.ROOT.resolve("examples/" + name + ".csv"))));
    }
    models.put("empty", model());
    models.put(
        "two types",
        model(
            "aircraft_type,fleet_size,flight_hours_per_year\nT,4,900\nU,2,\n",
            """
            aircraft_type,part_number,life,failure_cost,planned_cost,restore_time,life_factor
            T,PUMP,"weibull:shape=2.5123456789,scale=1000.123456789",5000,1000,4,0.9
            U,VALVE,exponential:mean=500,5000,,,
            U,SEAL,,,,,
            """,
            "aircraft,aircraft_type,as_of\nA1,T,2025-01-31\nB1,U,2025-01-31\n",
            "aircraft,part_number,age_hours,as_of\nA1,PUMP,300,2025-01-31\n"));
    models.put(
        "complete lives of two parts",
        model(
            "part_number,failure_cost,planned_cost,price\nP,900,100,1\nQ,,,1\n",
            "part_number,hours,failed,cause\nP,410,1,a\nP,520,1,b\nP,480,1,a\nP,650,1,a\nP,590,1,b\n"
                + "Q,20,1,a\nQ,700,1,a\nQ,130,1,b\n"));
    return models;
  }

  /** One of the setting's choices, or of the offers, or else a value that can be typed. */
  static String value(Setting<?> setting, Guidance guidance, Random random) {
    List<String> values = new ArrayList<>(setting.choices());
    guidance.offers(setting).forEach(offer -> values.add(offer.text()));
    if (setting.type() == Setting.Type.FLAG) {
      values.addAll(List.of("true", "false"));
    }
    List<String> all = values.isEmpty() ? VALUES.get(setting.name()) : values;
    return all.get(random.nextInt(all.size()));
  }
}
