package org.sparehawk.benchmarks;

import java.util.List;

/** The fixed tables of the made-up airline: its parts, maintenance programme and usual defects. */
final class MadeUpProgramme {
  /**
   * A part that is tracked by serial number.
   *
   * @param shape with the scale, its true Weibull life in flight hours
   * @param noFault removals without a fault, per 1,000 unit hours
   */
  record Rotable(
      String number,
      int quantity,
      double shape,
      double scale,
      double noFault,
      String reason,
      String finding) {}

  /** The reports of an ATA code: their share of all reports, and what they say. */
  record Defect(String ata, double weight, String report, String action) {}

  static final String TYPE = "Twinjet 100";
  static final String TRENDING_PART = "BLV-36";
  static final String TRENDING_CHAPTER = "36";
  static final double A_CHECK_HOURS = 750;
  static final double C_CHECK_HOURS = 6000;

  static final String PARTS =
      """
      part_number,name,aircraft_type,quantity,ata,unit_cost,mtbur,life,repair_days,lead_time_days,failure_cost,planned_cost,life_limit_cycles,life_limit_months,stock
      ACM-21,Air cycle machine,@,2,2151,48000,12000,,45,180,,,,,2
      BAT-24,Main battery,@,2,2431,6500,4500,,14,60,5200,1400,,,6
      BST-28,Fuel boost pump,@,4,2822,11000,7500,,30,120,7500,3000,,,6
      RAT-29,Ram air turbine,@,1,2921,95000,150000,,60,240,,,,,1
      BRK-32,Brake unit,@,4,3242,24000,3000,,21,90,,,,,7
      PIN-32,Main gear trunnion pin,@,2,3211,18000,,,,200,,,24000,,2
      WXR-34,Weather radar transceiver,@,1,3443,62000,2500,,28,150,,,,,3
      OXY-35,Crew oxygen cylinder,@,1,3511,4200,,,,45,,,,120,1
      BLV-36,Bleed pressure valve,@,2,3611,19000,5000,,35,120,,,,,3
      ENG-72,Engine,@,2,7200,6500000,35000,,110,365,,,,,1
      IGN-74,Igniter plug,@,4,7421,900,,"weibull:shape=2.5,scale=3200",,30,3800,1000,,,40
      STR-80,Engine starter,@,2,8011,27000,,"weibull:shape=3,scale=6000",40,150,45000,9000,,,3
      FLT-21,Cabin air filter,@,2,2121,310,,,,20,,,,,24
      FLT-79,Engine oil filter,@,2,7921,140,,,,14,,,,,48
      """
          .replace("@", TYPE);

  static final List<Rotable> ROTABLES =
      List.of(
          new Rotable("ACM-21", 2, 1.6, 14_000, 0.01, "Pack overheats", "Bearing seized"),
          new Rotable("BAT-24", 2, 1, 5000, 0.02, "Low voltage", "Cell failed"),
          new Rotable("BST-28", 4, 1, 8000, 0.015, "Low pressure", "Motor failed"),
          new Rotable("BRK-32", 4, 3.5, 3400, 0, "Wear pin flush", "Heat pack worn"),
          new Rotable("WXR-34", 1, 1, 5500, 0.22, "No returns", "Power supply failed"),
          new Rotable(TRENDING_PART, 2, 1.2, 6500, 0.03, "Bleed trips", "Diaphragm cracked"),
          new Rotable("ENG-72", 2, 1.5, 40_000, 0, "High vibration", "Blade damage"),
          new Rotable("IGN-74", 4, 2.5, 3200, 0, "Slow light-up", "Tip eroded"),
          new Rotable("STR-80", 2, 3, 6000, 0.005, "No rotation", "Clutch worn"));

  static final String CHECKS =
      """
      check,aircraft_type,interval_hours,interval_months,duration_days
      A check,@,750,4,1
      C check,@,6000,30,12
      """
          .replace("@", TYPE);

  /** The generator reads the first eight columns, so no cell holds a comma. */
  static final String TASKS =
      """
      task,part_number,action,check,interval_hours,interval_cycles,interval_months,threshold_cycles,tolerance_hours,tolerance_days,mandatory,labour_hours,ata,description,source,revision
      21-010,FLT-21,discard,A check,3000,,,,300,,no,1.5,21,Discard the cabin air filters,Planning document,4
      24-010,BAT-24,restore,A check,2250,,12,,,,yes,3,24,Restore the main batteries,Certification requirement,2
      25-010,,inspect,,,,12,,,30,no,4,25,Inspect the emergency equipment,Operator,1
      26-010,,inspect,,,,6,,,15,no,2,26,Weigh the fire bottles,Planning document,4
      27-010,,service,A check,,,,,75,,no,5,27,Lubricate the flap drive,Planning document,4
      27-020,,inspect,C check,,,,,500,,no,30,27,Check the control cable tensions,Planning document,4
      28-010,BST-28,restore,A check,4500,,,,450,,no,8,28,Restore the fuel boost pumps,Operator,1
      29-010,RAT-29,inspect,C check,,,,,,,yes,6,29,Test the ram air turbine,Certification requirement,2
      32-010,,service,A check,,,,,75,,no,4,32,Lubricate the landing gear,Planning document,4
      32-020,BRK-32,inspect,,,900,,,,,no,2,32,Inspect the brake torque tubes,Operator,3
      53-010,,inspect,,,4000,,18000,,,yes,40,53,Inspect the fuselage lap joints,Airworthiness limit,2
      57-010,,inspect,,,2500,18,,,,yes,16,57,Inspect the wing rear spar,Airworthiness directive,1
      74-010,IGN-74,discard,A check,1500,,,,150,,no,2,74,Discard the igniter plugs,Planning document,4
      79-010,,service,A check,,,,,75,,no,2,79,Change the engine oil filters,Planning document,4
      80-010,STR-80,restore,A check,6000,,,,500,,no,6,80,Restore the engine starters,Operator,1
      """;

  static final String MATERIALS = "task,part_number,quantity\n79-010,FLT-79,2\n";

  static final List<Defect> DEFECTS =
      List.of(
          new Defect("2151", 6, "Pack trips", "Sensor changed"),
          new Defect("2161", 4, "Cabin too warm", "Controller reset"),
          new Defect("2421", 4, "Generator fault", "Connector cleaned"),
          new Defect("2431", 3, "Battery low", "Charger tested"),
          new Defect("2521", 9, "Seat will not recline", "Lock changed"),
          new Defect("2531", 6, "Galley oven dead", "Element changed"),
          new Defect("2751", 6, "Flaps slow", "Drive lubricated"),
          new Defect("2822", 5, "Fuel pressure low", "Switch changed"),
          new Defect("3242", 8, "Brake runs hot", "Brake inspected"),
          new Defect("3245", 6, "Tyre cut", "Wheel changed"),
          new Defect("3443", 5, "Radar returns weak", "Unit reseated"),
          new Defect("3421", 4, "Attitude flag", "Unit realigned"),
          new Defect("3611", 7, "Bleed trips in climb", "Valve tested"),
          new Defect("3621", 2, "Duct pressure low", "Line tightened"),
          new Defect("4911", 6, "APU slow to start", "Igniter cleaned"));

  static final String DOCUMENT =
      """
      property,value
      name,Twinjet 100 fleet
      operator,Example Air (made up)
      currency,USD
      document_number,EX-RP-01
      revision,0
      distribution,"Authority, Continuing airworthiness, Quality"
      notes,"Everything here is made up by a seeded program: the airline, aircraft, parts, programme and every record. A rise in bleed faults (ATA 36) is planted in the last months."
      """;

  static final String STUDIES =
      """
      study,analysis,setting,value
      Monthly reliability report,alerts,,
      Due in the next six months,due,months,6
      Interval review,interval-review,,
      Spares for 97% availability,provision,target,97%
      """;

  private MadeUpProgramme() {}
}
