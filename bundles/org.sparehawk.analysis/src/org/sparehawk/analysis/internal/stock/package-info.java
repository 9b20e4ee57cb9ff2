/** The {@code stock} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.internal.stock;

import org.eclipse.jdt.annotation.NonNullByDefault;
