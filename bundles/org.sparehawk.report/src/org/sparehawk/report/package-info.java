/** Formal reports as PDF, HTML, DOCX and XLSX. This is the only bundle that sees BIRT. */
@NonNullByDefault
package org.sparehawk.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
