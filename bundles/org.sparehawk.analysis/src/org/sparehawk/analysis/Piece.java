package org.sparehawk.analysis;

/** One piece of a result's outline. */
public sealed interface Piece permits Piece.Heading, Piece.Paragraph, Table, Chart {
  /** The title of the pieces that follow. */
  record Heading(String title) implements Piece {}

  /** Running text. */
  record Paragraph(String text) implements Piece {}
}
