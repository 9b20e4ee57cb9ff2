package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/**
 * The maximum-likelihood Weibull life of a part or of a table of lives, with its evidence.
 *
 * @param name the part number if the data name one, else the table's name or "all"
 * @param part the part of that number, if the model has it
 * @param unit of the life, such as hours or km
 * @param inHours whether the life may be mixed with flight hours
 * @param life empty if no finite estimate exists
 * @param shape present whenever the life is
 * @param atShapeBounds the best life at each bound that the shape has, the lower first
 * @param longest the greatest age seen
 * @param evidence whole sentences: the data, the estimate with its bounds and meaning, or why there
 *     is none
 */
public record FittedLife(
    String name,
    Optional<Part> part,
    String unit,
    boolean inHours,
    long failures,
    long survivors,
    Optional<Life> life,
    Optional<ShapeEvidence> shape,
    List<Life> atShapeBounds,
    double confidence,
    double longest,
    String evidence) {
  public ShapeEvidence.Pattern pattern() {
    return shape.map(ShapeEvidence::pattern).orElse(ShapeEvidence.Pattern.UNKNOWN);
  }
}
