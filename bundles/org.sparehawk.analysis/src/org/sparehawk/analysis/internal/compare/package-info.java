/** The comparison of two results of one analysis, which is a result itself. */
@NonNullByDefault
package org.sparehawk.analysis.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
