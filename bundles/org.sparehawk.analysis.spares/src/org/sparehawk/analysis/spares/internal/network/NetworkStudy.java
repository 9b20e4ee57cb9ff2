package org.sparehawk.analysis.spares.internal.network;

import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.simulation.internal.ProvisionedStock;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.Reallocation;
import org.sparehawk.reliability.Progress;

/**
 * One run of provision over sites and levels: it finds the plan and the curve, and has them written
 * up.
 */
public final class NetworkStudy {
  private final NetworkInput input;
  private final Result.Builder result;
  private final Rated current;
  private final NetworkStory story;

  public NetworkStudy(NetworkInput input) {
    this.input = input;
    result = input.result;
    current =
        input.isRating() ? input.rate(input.current) : input.totals(input.network, input.current);
    story = new NetworkStory(input, current);
  }

  /** Writes the result, and gives the stock that it is about, if that has an availability. */
  public Optional<ProvisionedStock> run(Progress progress) {
    result.method(input.approximation.name());
    NetworkAssumptions.state(input);
    story.tellCurrent();
    Optional<NetworkPlan> moved =
        input.reallocate
            ? Optional.of(
                new Reallocation(input.network, input.approximation, input.current)
                    .plan(progress.stretch(0, 0.3)))
            : Optional.empty();
    Allocation start = moved.map(NetworkPlan::stock).orElse(input.current);
    // What cannot be bought stays, since no other stock could take its place.
    Allocation kept =
        Allocation.of(
            input.network,
            (item, site) -> input.topUp || input.price(item).isEmpty() ? start.at(item, site) : 0);
    NetworkBuying buying =
        new NetworkBuying(input.network, input.approximation, kept, input.cannibalise);
    Progress search = progress.stretch(input.reallocate ? 0.3 : 0, 0.9);
    Optional<NetworkPlan> plan =
        input.goal.isPresent()
            ? buying.plan(input.goal.get(), search)
            : moved.map(one -> input.cannibalise ? NetworkPlan.unproved(one.stock()) : one);
    Optional<Rated> rated =
        input.isRating() ? Optional.of(current) : plan.map(one -> input.rate(one.stock()));
    if (plan.isPresent()) {
      story.recommend(plan.get(), rated.orElseThrow());
      StockProposal.offer(result, input.data.state, input.parts, plan.get().stock()::at);
    } else if (!input.isRating()) {
      story.noAnswer(buying, kept);
    }
    story.headlines(result, rated);
    NetworkTables tables = new NetworkTables(input, current, rated);
    result.table(tables.summary(plan));
    rated.filter(any -> input.sites() > 1).ifPresent(tables::addSites);
    String stock = input.isRating() ? "the current stock" : "the recommended stock";
    rated.ifPresent(one -> SupplyDiagram.addTo(result, input, one, stock));
    tables.addStock();
    new NetworkCurve(input, story, current, buying, kept)
        .add(
            rated.filter(any -> plan.isPresent()),
            input.goal.isPresent() ? progress.stretch(0.9, 0.9) : search);
    if (rated.isPresent()) {
      new Shortages(input, rated.get()).addTo(result);
      Sensitivity.addTo(input, rated.get(), progress.stretch(0.9, 1));
    }
    return rated.flatMap(one ->
        one.availability()
            .map(availability ->
                new ProvisionedStock(
                    input.network,
                    input.parts,
                    one.stock(),
                    input.cannibalise,
                    availability,
                    one.siteAvailability(),
                    one.rating().backorders())));
  }
}
