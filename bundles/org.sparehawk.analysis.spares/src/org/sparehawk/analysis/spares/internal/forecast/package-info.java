/** The {@code forecast} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
