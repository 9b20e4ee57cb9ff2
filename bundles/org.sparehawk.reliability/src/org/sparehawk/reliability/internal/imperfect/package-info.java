/** Repairs that leave a unit worse than new, and the measures that rate a system. */
@NonNullByDefault
package org.sparehawk.reliability.internal.imperfect;

import org.eclipse.jdt.annotation.NonNullByDefault;
