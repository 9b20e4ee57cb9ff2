/** CSV and XLSX tables to and from the fleet model. */
@NonNullByDefault
package org.sparehawk.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
