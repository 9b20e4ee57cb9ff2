/** Imperfect repair, and the measures of availability and effectiveness. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal.imperfect;

import org.eclipse.jdt.annotation.NonNullByDefault;
