/** What the workbench's parts share. */
@NonNullByDefault
package org.sparehawk.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
