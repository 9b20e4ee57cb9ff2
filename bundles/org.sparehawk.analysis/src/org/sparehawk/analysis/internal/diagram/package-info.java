/** Lays diagrams out as plain geometry, which the workbench, pictures and reports all draw. */
@NonNullByDefault
package org.sparehawk.analysis.internal.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
