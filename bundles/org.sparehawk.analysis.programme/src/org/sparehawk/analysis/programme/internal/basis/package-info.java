/** The state of the fleet as it is planned with, and the history of one unit. */
@NonNullByDefault
package org.sparehawk.analysis.programme.internal.basis;

import org.eclipse.jdt.annotation.NonNullByDefault;
