/** Imperfect repair, and the measures of availability and effectiveness. */
@NonNullByDefault
package org.sparehawk.analysis.internal.imperfect;

import org.eclipse.jdt.annotation.NonNullByDefault;
