/** The {@code stock} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.stock;

import org.eclipse.jdt.annotation.NonNullByDefault;
