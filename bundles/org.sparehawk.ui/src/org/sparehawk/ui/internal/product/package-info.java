/** The standalone workbench: its window, first screen and guide. */
@NonNullByDefault
package org.sparehawk.ui.internal.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
