/** The measures and alert levels of an operator's reliability programme. */
@NonNullByDefault
package org.sparehawk.reliability.internal.programme;

import org.eclipse.jdt.annotation.NonNullByDefault;
