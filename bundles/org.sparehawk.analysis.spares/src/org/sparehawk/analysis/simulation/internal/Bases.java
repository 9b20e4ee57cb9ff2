package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.network.Basing;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.analysis.spares.internal.network.SparesData;
import org.sparehawk.analysis.spares.internal.network.SupplyRules;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Location;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Site;

/** The aircraft type that is simulated, and where the model has its aircraft. */
final class Bases {
  final FleetModel model;
  final AircraftType type;
  final SupplyRules rules;
  final Basing basing;

  /** The type's aircraft that are in service. */
  final List<Aircraft> listed;

  /** What the model does not say of the fleet that its yearly demands are for. */
  final Settings reference;

  /** A model without a fleet size takes that of the first scenario. */
  Bases(FleetModel model, Analysis analysis, Options first) throws InputException {
    this.model = model;
    Scope scope = new Scope(model, first.result);
    type = scope.singleType("a simulation");
    rules = new SupplyRules(model);
    listed = scope.aircraft(type).stream().filter(one -> one.getWithdrawn() == null).toList();
    Optional<Integer> inModel = rules.fleet().or(() -> scope.fleetSize(type));
    Settings settings = Settings.defaults(analysis);
    if (type.getName() != null) {
      settings = settings.with(Scope.AIRCRAFT_TYPE.name(), type.getName());
    }
    if (inModel.isEmpty()) {
      int size =
          first
              .find(ProvisionSettings.FLEET)
              .orElseThrow(() -> Scope.refusal("the fleet size is not known; give --fleet"));
      settings = settings.with(ProvisionSettings.FLEET.name(), Integer.toString(size));
    }
    reference = settings;
    basing = Basing.of(new SparesData(model, reference), reference);
    if (!first.has(ProvisionSettings.FLEET)) {
      first.result.find(ProvisionSettings.FLEET, inModel);
    }
    if (model.getAircraftTypes().size() > 1) {
      first.result.warning(
          "The whole stock and all crews are counted for "
              + type.getName()
              + ", though other types may share them.");
    }
  }

  int fleet() {
    return basing.sites().stream().mapToInt(Location::aircraft).sum();
  }

  /** A fleet of another size is shared among the sites as the model's is. */
  int[] shareOut(int size) {
    return Basing.apportion(
        size, basing.sites().stream().mapToDouble(Location::aircraft).toArray());
  }

  /** Per aircraft: the site's, or else the type's. */
  Optional<Double> hoursPerYear(int site) {
    return rules
        .site(site)
        .map(Site::getFlightHoursPerYear)
        .or(() -> Optional.ofNullable(type.getFlightHoursPerYear()));
  }
}
