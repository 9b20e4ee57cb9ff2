/** Filling and rendering BIRT templates. */
@NonNullByDefault
package org.sparehawk.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
