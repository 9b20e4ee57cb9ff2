/**
 * The maintenance programme: what falls due, the parts it takes, and the review of its intervals.
 */
@NonNullByDefault
package org.sparehawk.analysis.spares.internal.due;

import org.eclipse.jdt.annotation.NonNullByDefault;
