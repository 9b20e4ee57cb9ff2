package org.sparehawk.model.internal;

import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.TaskMaterial;

/** The rules for checks, tasks and the records of when they were last done. */
final class ProgrammeRules {
  private ProgrammeRules() {}

  static void check(FleetModel model, Findings findings) {
    for (AircraftType type : model.getAircraftTypes()) {
      type.getChecks().forEach(check -> findings.ranges(check, "check " + check.getName()));
      findings.unique(type.getTasks(), Literals.MAINTENANCE_TASK__CODE, "task code");
      for (MaintenanceTask task : type.getTasks()) {
        String name = "task " + task.getCode();
        findings.ranges(task, name);
        for (TaskMaterial material : task.getMaterials()) {
          findings.ranges(material, name);
          findings.linked(
              material, Literals.TASK_MATERIAL__PART, "a material of " + name + " has no part");
        }
      }
    }
    for (Aircraft aircraft : model.getAircraft()) {
      String name = "a last-done record of aircraft " + aircraft.getRegistration();
      for (LastDone done : aircraft.getLastDone()) {
        findings.ranges(done, name);
        if (done.getTask() == null && done.getCheck() == null) {
          findings.error(done, Literals.LAST_DONE__TASK, name + " names no task and no check");
        }
      }
    }
  }
}
