/** Loading, saving, checking and walking the fleet model. */
@NonNullByDefault
package org.sparehawk.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
