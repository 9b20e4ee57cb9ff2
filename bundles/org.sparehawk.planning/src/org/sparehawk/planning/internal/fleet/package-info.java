/** The aircraft in service, their bases, and their flying. */
@NonNullByDefault
package org.sparehawk.planning.internal.fleet;

import org.eclipse.jdt.annotation.NonNullByDefault;
