/** What the built-in analyses share. */
@NonNullByDefault
package org.sparehawk.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
