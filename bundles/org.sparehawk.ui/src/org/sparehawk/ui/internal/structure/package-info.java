/** The editor's tree of the bill of materials. */
@NonNullByDefault
package org.sparehawk.ui.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
