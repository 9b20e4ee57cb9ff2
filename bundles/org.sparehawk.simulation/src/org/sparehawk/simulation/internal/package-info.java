/** The discrete-event simulator of a fleet, and experiments with it. */
@NonNullByDefault
package org.sparehawk.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
