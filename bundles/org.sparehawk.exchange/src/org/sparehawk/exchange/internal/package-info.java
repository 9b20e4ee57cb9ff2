/** Reading cells, recognising tables, and filling the model from them. */
@NonNullByDefault
package org.sparehawk.exchange.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
