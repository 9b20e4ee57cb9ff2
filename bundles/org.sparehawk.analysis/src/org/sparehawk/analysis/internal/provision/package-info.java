/** The {@code provision} analysis. */
@NonNullByDefault
package org.sparehawk.analysis.internal.provision;

import org.eclipse.jdt.annotation.NonNullByDefault;
