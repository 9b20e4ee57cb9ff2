/** Diagrams that zoom, fold and lead to the model. */
@NonNullByDefault
package org.sparehawk.ui.internal.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
