/** Estimates of lives from failures and survivors, with their bounds and tests. */
@NonNullByDefault
package org.sparehawk.reliability.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
