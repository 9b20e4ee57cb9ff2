package org.sparehawk.reliability.internal.imperfect;

import java.util.List;

/**
 * Published models of imperfect maintenance, as Knežević (2018, Tables 2 to 7) classifies them. The
 * "failure rate" criterion in Table 2 is read as cost rate, and the failure-limit studies, for
 * which the source names no method, are filed under the improvement factor.
 */
public final class Catalogue {
  /** One study of one policy. A list holds each value that the study covers. */
  public record Entry(
      String policy,
      String study,
      List<String> preventive,
      List<String> corrective,
      List<String> methods,
      List<String> criteria,
      List<String> horizons) {}

  private static final String ROWS =
      """
      age_dependent;Chin and Downs 1971;imperfect;perfect;pq;availability|cost_rate;infinite
      age_dependent;Nakagawa 1979;imperfect;perfect;pq;cost_rate;infinite
      age_dependent;Beichelt 1980;perfect;imperfect;pq_t;cost_rate;infinite
      age_dependent;Fontenot and Proschan 1984;perfect;imperfect;pq;cost_rate;infinite
      age_dependent;Block et al. 1988;perfect;imperfect;pq_t;cost_rate|total_cost;infinite|finite
      age_dependent;Rangan and Grace 1989;perfect;imperfect;pq;total_cost;finite
      age_dependent;Sheu 1991a;perfect;imperfect;pq_t;cost_rate;infinite|finite
      age_dependent;Sheu and Kuo 1993;perfect;imperfect;pq_t;cost_rate;infinite
      age_dependent;Sheu et al. 1995;perfect;imperfect;pq_t;cost_rate;infinite
      age_dependent;Wang and Pham 1996a;imperfect;imperfect;pq|alpha_beta;cost_rate|availability;infinite
      periodic;Nakagawa 1979;imperfect;minimal;pq;cost_rate;infinite
      periodic;Nakagawa 1980;imperfect;perfect|minimal;pq|x_rule;cost_rate;infinite
      periodic;Beichelt 1981a,b;perfect;imperfect;pq_t;cost_rate;infinite
      periodic;Fontenot and Proschan 1984;perfect;imperfect;pq;cost_rate;infinite
      periodic;Nakagawa 1986;imperfect;minimal;different_failure_rates;cost_rate;infinite
      periodic;Abdel-Hameed 1987a;perfect;imperfect;pq_t;cost_rate;infinite
      periodic;Nakagawa and Yasui 1987;imperfect;perfect;pq;availability;infinite
      periodic;Kijima et al. 1988;perfect;imperfect;virtual_age;cost_rate;infinite
      periodic;Kijima and Nakagawa 1991;imperfect;perfect;shock;cost_rate;infinite
      periodic;Jack 1991;perfect;imperfect;other;total_cost;finite
      periodic;Chun 1992;imperfect;minimal;x_rule;total_cost;finite
      periodic;Sheu 1992;perfect;imperfect;pq_t;cost_rate;infinite
      periodic;Liu et al. 1995;imperfect;minimal;virtual_age;cost_rate;infinite
      periodic;Wang and Pham 1996c;imperfect;imperfect;pq|alpha_beta;cost_rate;infinite
      periodic;Wang and Pham 1999;imperfect;imperfect;pq_t;cost_rate|availability;infinite
      failure_limit;Malik 1979;imperfect;none;improvement_factor;reliability;infinite
      failure_limit;Canfield 1986;imperfect;none;improvement_factor;cost_rate;infinite
      failure_limit;Lie and Chun 1986;imperfect;imperfect;improvement_factor;cost_rate;infinite
      failure_limit;Jayabalan 1992a;imperfect;minimal;improvement_factor;total_cost;finite
      failure_limit;Jayabalan and Chaudhuri 1992c;imperfect;minimal;improvement_factor;cost_rate;infinite
      failure_limit;Jayabalan and Chaudhuri 1992d;imperfect;none;improvement_factor;total_cost;finite
      failure_limit;Chan and Shaw 1993;imperfect;perfect;improvement_factor;availability;infinite
      failure_limit;Suresh and Chaudhuri 1994;imperfect;;improvement_factor;total_cost;finite
      failure_limit;Jayabalan and Chaudhuri 1995;imperfect;minimal;improvement_factor;total_cost;finite
      failure_limit;Monga et al. 1996;imperfect;minimal;improvement_factor;cost_rate;infinite
      sequential;Nakagawa 1986;imperfect;minimal;different_failure_rates;cost_rate;infinite
      sequential;Nakagawa 1987;imperfect;minimal;improvement_factor;cost_rate;infinite
      sequential;Kijima and Nakagawa 1992;imperfect;minimal;shock;cost_rate;infinite
      sequential;Monga et al. 1996;imperfect;minimal;improvement_factor;cost_rate;infinite
      sequential;Wu and Clements-Croome 2005;imperfect;imperfect;alpha_beta;cost_rate;infinite
      repair_limit;Beichelt 1978, 1981b;none;minimal;pq_t;cost_rate;infinite
      repair_limit;Nguyen and Murthy 1981;none;imperfect;other;cost_rate;infinite
      repair_limit;Yun and Bai 1987;none;imperfect;pq;cost_rate;infinite
      repair_limit;Yun and Bai 1988;none;minimal;other;cost_rate;infinite
      repair_limit;Wang and Pham 1996c;none;imperfect;pq|alpha_beta;cost_rate|availability;infinite
      multi_component;Shaked and Shanthikumar 1986;none;imperfect;multiple_pq;none;infinite
      multi_component;Subramanian and Natarajan 1990;none;imperfect;other;reliability|availability;infinite
      multi_component;Zheng and Fard 1991;perfect;imperfect;other;cost_rate;infinite
      multi_component;Sheu and Griffith 1991b;none;imperfect;multiple_pq_t;none;infinite
      multi_component;Sheu and Liou 1992c;perfect;imperfect;multiple_pq_t;cost_rate;infinite
      multi_component;Zhao 1994;none;imperfect;other;availability;infinite
      multi_component;Sheu and Kuo 1994;perfect;imperfect;pq_t;cost_rate;infinite
      multi_component;Wang and Pham 2006;none;imperfect;alpha_beta;availability;infinite
      multi_component;Wang 1997;perfect;imperfect;pq_t;availability|cost_rate;infinite
      multi_component;Pham and Wang 2000;imperfect;imperfect;pq;availability|cost_rate;infinite
      multi_component;Wang et al. 2001;imperfect;perfect;pq_t;availability|cost_rate;infinite
      """;

  public static final List<Entry> ENTRIES = ROWS.lines().map(Catalogue::entry).toList();

  private Catalogue() {}

  private static Entry entry(String row) {
    String[] cells = row.split(";");
    return new Entry(
        cells[0],
        cells[1],
        values(cells[2]),
        values(cells[3]),
        values(cells[4]),
        values(cells[5]),
        values(cells[6]));
  }

  private static List<String> values(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split("\\|"));
  }
}
