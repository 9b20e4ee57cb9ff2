package org.sparehawk.analysis.internal.diagram;

/** The colours of a drawing. None carries a meaning alone, so a grey print loses nothing. */
public enum Ink {
  PAPER(0xffffff, 0x26282b),
  FRAME(0xf3f6f9, 0x2f3338),
  BLOCK(0xe1ecf7, 0x2c4259),
  WEAK_BLOCK(0xfde8d0, 0x553a1c),
  EDGE(0x1f5a96, 0x6cb0f5),
  WEAK_EDGE(0xa84a00, 0xffa94d),
  FRAME_EDGE(0x9aa7b4, 0x66717c),
  WIRE(0x39434d, 0xb4bec8),
  TEXT(0x14181c, 0xf0f2f4),
  QUIET_TEXT(0x48535e, 0xbcc5ce);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** As 0xRRGGBB. */
  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
