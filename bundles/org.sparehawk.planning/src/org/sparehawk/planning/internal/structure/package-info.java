/** What is fitted to each aircraft type, and which part numbers stand for each other. */
@NonNullByDefault
package org.sparehawk.planning.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
