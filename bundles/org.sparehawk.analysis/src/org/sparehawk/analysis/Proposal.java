package org.sparehawk.analysis;

import java.util.function.Consumer;
import org.sparehawk.model.fleet.FleetModel;

/**
 * A change to the model that follows from a result, such as taking a fit as a part's life.
 *
 * @param action the words of its button, such as "Adopt as life"
 * @param effect a sentence on exactly what changes
 * @param change makes the change. It may be given another copy of the model than the analysis had,
 *     so it finds parts and sites by name.
 */
public record Proposal(String action, String effect, Consumer<FleetModel> change) {}
