/** The reliability dashboard, which shows the result of the {@code alerts} analysis. */
@NonNullByDefault
package org.sparehawk.ui.internal.dashboard;

import org.eclipse.jdt.annotation.NonNullByDefault;
