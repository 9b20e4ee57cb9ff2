/** The XML form of the model, and the validation rules. */
@NonNullByDefault
package org.sparehawk.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
