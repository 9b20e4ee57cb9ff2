/** Replications of several scenarios, and their statistics. */
@NonNullByDefault
package org.sparehawk.simulation.internal.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
