/** Checks, tasks and limits, and where they stand on each aircraft. */
@NonNullByDefault
package org.sparehawk.planning.internal.programme;

import org.eclipse.jdt.annotation.NonNullByDefault;
