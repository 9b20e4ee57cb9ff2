/** The monthly report of an operator's reliability programme. */
@NonNullByDefault
package org.sparehawk.analysis.programme.internal.alerts;

import org.eclipse.jdt.annotation.NonNullByDefault;
