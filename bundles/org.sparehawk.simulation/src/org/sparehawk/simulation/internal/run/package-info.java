/**
 * One replication. Its state is set up at the start and then changed in place: an event allocates
 * nothing.
 */
@NonNullByDefault
package org.sparehawk.simulation.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
