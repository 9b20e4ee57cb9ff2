package org.sparehawk.probe;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/** Asks the UI thread for attention again and again, and notes how long it takes to answer. */
final class BlockWatch {
  /** Sampling slows the thread, so a profile's times are no result. */
  private static final boolean PROFILES = Boolean.getBoolean("sparehawk.probe.profile");

  private static final int STEP_MILLIS = 10;
  private static final int TICK_MILLIS = 5;
  private static final int MOST_PLACES = 8;
  private static final int FRAMES = 5;

  private final Display display;
  private final AtomicLong longest = new AtomicLong();
  private final AtomicLong longestBusy = new AtomicLong();
  private final Map<String, Integer> places = new ConcurrentHashMap<>();
  private long lastTick = System.nanoTime();
  private long longestBlock;

  BlockWatch(Display display) {
    this.display = display;
    Thread.ofPlatform().daemon().start(this::watch);
    tick();
  }

  private void tick() {
    long now = System.nanoTime();
    longestBlock = Math.max(longestBlock, now - lastTick);
    lastTick = now;
    display.timerExec(TICK_MILLIS, this::tick);
  }

  /** The longest time between two ticks since the last call. A key would have waited as long. */
  long takeBlockMillis() {
    long millis = longestBlock / 1_000_000;
    longestBlock = 0;
    return millis;
  }

  /** The longest wait for a message since the last call. SWT serves one only when all is drawn. */
  long takeMillis() {
    return longest.getAndSet(0) / 1_000_000;
  }

  /** Where the thread was found during long waits since the last call, if that is being noted. */
  void printProfile() {
    if (PROFILES) {
      System.out.println(
          "    processor time of the busiest block: "
              + longestBusy.getAndSet(0) / 1_000_000
              + " ms");
      places.entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .limit(MOST_PLACES)
          .forEach(place -> System.out.println("    " + place.getValue() + " " + place.getKey()));
    }
  }

  void forgetProfile() {
    places.clear();
    longestBusy.set(0);
  }

  private long busyNanos() {
    return PROFILES
        ? ManagementFactory.getThreadMXBean().getThreadCpuTime(display.getThread().threadId())
        : 0;
  }

  private void watch() {
    try {
      while (!display.isDisposed()) {
        long asked = System.nanoTime();
        long busy = busyNanos();
        CountDownLatch answered = new CountDownLatch(1);
        display.asyncExec(() -> {
          longest.accumulateAndGet(System.nanoTime() - asked, Math::max);
          longestBusy.accumulateAndGet(busyNanos() - busy, Math::max);
          answered.countDown();
        });
        while (!answered.await(STEP_MILLIS, TimeUnit.MILLISECONDS)) {
          if (PROFILES) {
            places.merge(place(display.getThread().getStackTrace()), 1, Integer::sum);
          }
        }
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The innermost frames, and the nearest of ours that led to them. */
  private static String place(StackTraceElement[] stack) {
    return Stream.concat(
            Arrays.stream(stack).limit(FRAMES),
            Arrays.stream(stack)
                .takeWhile(frame -> !frame.getClassName().startsWith("org.sparehawk.probe"))
                .filter(frame ->
                    frame.getClassName().startsWith("org.sparehawk")
                        && !frame.getMethodName().startsWith("lambda"))
                .limit(4))
        .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
        .collect(Collectors.joining(" < "));
  }
}
