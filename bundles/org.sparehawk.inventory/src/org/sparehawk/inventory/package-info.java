/** Consumable stock and initial provisioning, free of EMF, OSGi and files. */
@NonNullByDefault
package org.sparehawk.inventory;

import org.eclipse.jdt.annotation.NonNullByDefault;
