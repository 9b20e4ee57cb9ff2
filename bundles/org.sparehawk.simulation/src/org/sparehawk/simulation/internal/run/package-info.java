/** One replication. The state is held in primitive arrays, and an event allocates nothing. */
@NonNullByDefault
package org.sparehawk.simulation.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
