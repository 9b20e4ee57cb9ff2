/** The editor's pages for tables of records: fleet, supply, maintenance and history. */
@NonNullByDefault
package org.sparehawk.ui.internal.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
