/** Trends and repair models from the successive failures of repairable systems. */
@NonNullByDefault
package org.sparehawk.reliability.internal.repairable;

import org.eclipse.jdt.annotation.NonNullByDefault;
