/** Spares across sites and levels, the recommended list and repair priorities. */
@NonNullByDefault
package org.sparehawk.inventory.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
