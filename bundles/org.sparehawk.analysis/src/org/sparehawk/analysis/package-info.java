/** The contract of an analysis: its settings and its result. Contribute one as an OSGi service. */
@NonNullByDefault
package org.sparehawk.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
