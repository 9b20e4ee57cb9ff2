/** The command line. */
@NonNullByDefault
package org.sparehawk.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
