/** The {@code forecast} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.internal.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
