/** The form in which a study's settings are given. */
@NonNullByDefault
package org.sparehawk.ui.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
