/** The {@code classify} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.internal.classify;

import org.eclipse.jdt.annotation.NonNullByDefault;
