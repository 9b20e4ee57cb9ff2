/** Where each unit is, and how old. */
@NonNullByDefault
package org.sparehawk.planning.internal.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
