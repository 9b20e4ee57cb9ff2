/** Forecasts of monthly demand, and the reorder points that follow from them. */
@NonNullByDefault
package org.sparehawk.inventory.internal.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
