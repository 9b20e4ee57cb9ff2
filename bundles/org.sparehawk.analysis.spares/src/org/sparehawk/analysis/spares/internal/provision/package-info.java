/** The {@code provision} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.provision;

import org.eclipse.jdt.annotation.NonNullByDefault;
