/** What the life analyses share in guiding a form and in wording a result. */
@NonNullByDefault
package org.sparehawk.analysis.life.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
