/** What stands behind the commands, keys and menus that plugin.xml declares. */
@NonNullByDefault
package org.sparehawk.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
