/** The editor's page for studies and their results. */
@NonNullByDefault
package org.sparehawk.ui.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
