package org.sparehawk.analysis.internal.compare;

import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;

/**
 * One side of a comparison.
 *
 * @param name what legends and sentences call it
 * @param model the model as it was when the result was worked out
 */
public record ComparedRun(String name, Result result, FleetModel model) {}
