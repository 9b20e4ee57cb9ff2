/** Repair priorities within a budget. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.priority;

import org.eclipse.jdt.annotation.NonNullByDefault;
