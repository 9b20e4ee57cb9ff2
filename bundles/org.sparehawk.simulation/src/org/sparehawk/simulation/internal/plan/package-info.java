/** What is simulated: the fleet, its flying, its maintenance and its supply. Times are in hours. */
@NonNullByDefault
package org.sparehawk.simulation.internal.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
