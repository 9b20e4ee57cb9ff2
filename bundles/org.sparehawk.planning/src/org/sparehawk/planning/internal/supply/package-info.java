/** How parts are held, repaired and resupplied. */
@NonNullByDefault
package org.sparehawk.planning.internal.supply;

import org.eclipse.jdt.annotation.NonNullByDefault;
