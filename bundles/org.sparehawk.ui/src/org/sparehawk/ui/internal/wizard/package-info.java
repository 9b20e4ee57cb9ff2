/** Wizards for models, tables and reports. */
@NonNullByDefault
package org.sparehawk.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
