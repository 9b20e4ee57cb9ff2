package org.sparehawk.ui.internal;

/** The commands that act on the page in view. Each page says what it does for them. */
public final class CommandIds {
  private static final String OWN = "org.sparehawk.ui.";

  public static final String NEW_STUDY = OWN + "newStudy";
  public static final String RUN_STUDY = OWN + "runStudy";
  public static final String DUPLICATE_STUDY = OWN + "duplicateStudy";
  public static final String DELETE_STUDY = OWN + "deleteStudy";
  public static final String PIN_RESULT = OWN + "pinResult";
  public static final String COMPARE = OWN + "compare";
  public static final String EXPORT_RESULT = OWN + "exportResult";
  public static final String MAKE_REDUNDANT = OWN + "makeRedundant";
  public static final String NEXT_PAGE = OWN + "nextPage";
  public static final String PREVIOUS_PAGE = OWN + "previousPage";
  public static final String TOGGLE_NAVIGATOR = OWN + "toggleNavigator";

  private CommandIds() {}
}
