/** Lives, block diagrams, renewal counts and repair rates, free of EMF, OSGi and files. */
@NonNullByDefault
package org.sparehawk.reliability;

import org.eclipse.jdt.annotation.NonNullByDefault;
