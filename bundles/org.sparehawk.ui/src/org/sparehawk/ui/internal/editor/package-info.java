/** The editor of {@code .fleet} files and its simpler pages. */
@NonNullByDefault
package org.sparehawk.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
