/** Renewal processes as functions of time. */
@NonNullByDefault
package org.sparehawk.reliability.internal.renewal;

import org.eclipse.jdt.annotation.NonNullByDefault;
