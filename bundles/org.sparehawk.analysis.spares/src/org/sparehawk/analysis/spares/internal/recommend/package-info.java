/** The recommended spares list, by essentiality. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.recommend;

import org.eclipse.jdt.annotation.NonNullByDefault;
