/** What a model implies on one day. {@link FleetState} leads to all of it. */
@NonNullByDefault
package org.sparehawk.planning.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
