/** Provisioning across a tree of sites and the levels of a bill of materials. */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
