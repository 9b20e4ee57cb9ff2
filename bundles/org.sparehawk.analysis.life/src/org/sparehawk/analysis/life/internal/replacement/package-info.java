/** When to replace a part, a machine or a group of parts. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal.replacement;

import org.eclipse.jdt.annotation.NonNullByDefault;
