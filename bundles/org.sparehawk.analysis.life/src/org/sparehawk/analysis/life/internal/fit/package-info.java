/** The {@code fit} analysis, and the fitted lives that other analyses use. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
