package org.sparehawk.ui.internal;

import java.util.List;

/**
 * A row of the editor's navigator.
 *
 * @param key equal from one listing to the next, so that the row keeps its place and its fold
 */
public record NavigatorEntry(
    Object key, String label, Icons icon, Runnable open, List<NavigatorEntry> within) {}
