/** Repair priorities within a budget. */
@NonNullByDefault
package org.sparehawk.analysis.internal.priority;

import org.eclipse.jdt.annotation.NonNullByDefault;
