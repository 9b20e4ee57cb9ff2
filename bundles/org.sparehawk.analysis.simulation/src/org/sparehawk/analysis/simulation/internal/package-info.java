/** The fleet simulation, and the check of a provisioned stock by simulation. */
@NonNullByDefault
package org.sparehawk.analysis.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
