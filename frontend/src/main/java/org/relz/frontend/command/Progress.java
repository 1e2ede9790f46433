package org.relz.frontend.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseListener;

/** Shows progress on standard error: a bar on a terminal, an occasional line anywhere else. */
public final class Progress implements ParseListener, AutoCloseable {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(10);
  private static final long NANOS_BEFORE_BAR = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int BAR_WIDTH = 79;

  private final StandardStreams console;
  private final LongSupplier clock;
  private final long began;
  private final List<String> notices = new ArrayList<>();
  private final Map<String, Double> stages = new LinkedHashMap<>();
  private @Nullable ProgressBar bar;
  private String stage = "";
  private long total;
  private long stageBegan;
  private long lastLine;

  public Progress(StandardStreams console) {
    this(console, System::nanoTime);
  }

  Progress(StandardStreams console, LongSupplier clock) {
    this.console = console;
    this.clock = clock;
    this.began = clock.getAsLong();
    this.lastLine = began;
  }

  @Override
  public void stage(String name, long total) {
    close();
    endStage();
    this.stage = name;
    this.total = total;
    progress(0);
  }

  @Override
  public void progress(long done) {
    long now = clock.getAsLong();
    if (console.interactive()) {
      if (bar == null && now - began >= NANOS_BEFORE_BAR) {
        bar = newBar();
      }
      if (bar != null) {
        bar.stepTo(done);
      }
    } else if (now - lastLine >= NANOS_BETWEEN_LINES) {
      lastLine = now;
      console.note(line(done, Duration.ofNanos(now - stageBegan)));
    }
  }

  private String line(long done, Duration elapsed) {
    if (done == 0) {
      return stage;
    }
    double seconds = elapsed.toNanos() / 1e9;
    String rate =
        String.format(
            Locale.ROOT, "%s: %.1fM done, %.1fM/s", stage, done / 1e6, done / 1e6 / seconds);
    return rate
        + (total > 0 ? ", " + Math.min(100, 100 * done / total) + "%" : "")
        + timeLeft(done, total, elapsed)
            .map(left -> ", " + left.toSeconds() + " s left")
            .orElse("");
  }

  /** Estimates the time left, once a hundredth is done. Before that, set-up time would dominate. */
  private static Optional<Duration> timeLeft(long done, long total, Duration elapsed) {
    return done > 0 && done <= total && 100 * done >= total
        ? Optional.of(
            Duration.ofMillis(Math.round((double) elapsed.toMillis() * (total - done) / done)))
        : Optional.empty();
  }

  private ProgressBar newBar() {
    return new ProgressBarBuilder()
        .setTaskName(stage)
        .setInitialMax(total > 0 ? total : -1)
        .setUnit("M", 1_000_000)
        .showSpeed()
        .setEtaFunction(
            state -> timeLeft(state.getCurrent(), state.getMax(), state.getElapsedAfterStart()))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .continuousUpdate()
        .setConsumer(
            new DelegatingProgressBarConsumer(text -> console.err().print("\r" + text), BAR_WIDTH))
        .build();
  }

  @Override
  public void notice(String message) {
    close();
    console.note(message);
    notices.add(message);
  }

  /**
   * Returns the seconds spent in each stage so far, in order. Stages of the same name are added up.
   */
  public Map<String, Double> stages() {
    endStage();
    return stages;
  }

  private void endStage() {
    long now = clock.getAsLong();
    if (!stage.isEmpty()) {
      stages.merge(stage, (now - stageBegan) / 1e9, Double::sum);
    }
    stageBegan = now;
  }

  public List<String> notices() {
    return notices;
  }

  /** Erases the bar. A later report of progress draws a new one. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      console.err().print("\r" + " ".repeat(BAR_WIDTH) + "\r");
    }
  }
}
