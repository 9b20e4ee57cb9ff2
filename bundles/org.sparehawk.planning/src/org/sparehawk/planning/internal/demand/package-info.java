/** How often each part is removed. */
@NonNullByDefault
package org.sparehawk.planning.internal.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
