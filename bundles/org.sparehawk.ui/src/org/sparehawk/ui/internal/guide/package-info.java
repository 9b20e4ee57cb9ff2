/** The manual within the workbench, and the help that leads to it. */
@NonNullByDefault
package org.sparehawk.ui.internal.guide;

import org.eclipse.jdt.annotation.NonNullByDefault;
