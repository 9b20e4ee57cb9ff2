/** The lives that units have had, and the limits that cut them short. */
@NonNullByDefault
package org.sparehawk.planning.internal.lives;

import org.eclipse.jdt.annotation.NonNullByDefault;
