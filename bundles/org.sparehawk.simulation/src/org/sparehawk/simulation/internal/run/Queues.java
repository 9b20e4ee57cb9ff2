package org.sparehawk.simulation.internal.run;

import java.util.Arrays;

/** Many first-in-first-out queues of numbers, linked through one pool. */
final class Queues {
  /** The link that follows the last. */
  static final int END = 0;

  private final int[] heads;
  private final int[] tails;
  private int[] values = new int[64];
  private int[] links = new int[64];
  private int used = 1;
  private int free = END;

  Queues(int count) {
    heads = new int[count];
    tails = new int[count];
  }

  boolean isEmpty(int queue) {
    return heads[queue] == END;
  }

  void add(int queue, int value) {
    int link = free;
    if (link != END) {
      free = links[link];
    } else {
      link = used++;
      if (link == values.length) {
        values = Arrays.copyOf(values, 2 * link);
        links = Arrays.copyOf(links, 2 * link);
      }
    }
    values[link] = value;
    links[link] = END;
    if (heads[queue] == END) {
      heads[queue] = link;
    } else {
      links[tails[queue]] = link;
    }
    tails[queue] = link;
  }

  int take(int queue) {
    int link = heads[queue];
    heads[queue] = links[link];
    links[link] = free;
    free = link;
    return values[link];
  }

  /** Takes out a value that the queue holds. */
  void remove(int queue, int value) {
    int before = END;
    int link = heads[queue];
    while (values[link] != value) {
      before = link;
      link = links[link];
    }
    if (before == END) {
      heads[queue] = links[link];
    } else {
      links[before] = links[link];
    }
    if (tails[queue] == link) {
      tails[queue] = before;
    }
    links[link] = free;
    free = link;
  }

  int first(int queue) {
    return heads[queue];
  }

  int next(int link) {
    return links[link];
  }

  int value(int link) {
    return values[link];
  }
}
