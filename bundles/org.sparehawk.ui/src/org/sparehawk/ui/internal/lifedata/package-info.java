/** The life-data sheet: ages beside their probability plot. */
@NonNullByDefault
package org.sparehawk.ui.internal.lifedata;

import org.eclipse.jdt.annotation.NonNullByDefault;
