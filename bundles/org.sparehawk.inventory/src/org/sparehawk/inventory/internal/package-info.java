/** Tables and searches behind the provisioning engine. */
@NonNullByDefault
package org.sparehawk.inventory.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
