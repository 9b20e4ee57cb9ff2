/** Tables, forms and small controls. */
@NonNullByDefault
package org.sparehawk.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
