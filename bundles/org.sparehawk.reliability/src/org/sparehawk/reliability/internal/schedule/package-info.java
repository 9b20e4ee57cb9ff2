/** When maintenance falls due, and the replacements that it causes. */
@NonNullByDefault
package org.sparehawk.reliability.internal.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
