/** Undoable changes to a model, free of any user interface. */
@NonNullByDefault
package org.sparehawk.model.edit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
