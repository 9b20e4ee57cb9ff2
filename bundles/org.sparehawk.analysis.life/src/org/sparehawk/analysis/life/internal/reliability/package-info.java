/** The {@code reliability} and {@code repair-rate} analyses. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal.reliability;

import org.eclipse.jdt.annotation.NonNullByDefault;
