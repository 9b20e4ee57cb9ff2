/** The {@code classify} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.classify;

import org.eclipse.jdt.annotation.NonNullByDefault;
