/** Interactive charts, and the Curves view. */
@NonNullByDefault
package org.sparehawk.ui.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
