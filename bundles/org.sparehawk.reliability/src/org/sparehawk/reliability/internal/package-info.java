/** Numerics behind the reliability engine. */
@NonNullByDefault
package org.sparehawk.reliability.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
