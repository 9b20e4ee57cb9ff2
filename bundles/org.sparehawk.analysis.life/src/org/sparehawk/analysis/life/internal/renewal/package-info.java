/** Renewal processes, and the lives that such studies are about. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal.renewal;

import org.eclipse.jdt.annotation.NonNullByDefault;
