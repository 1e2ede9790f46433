package org.relz.experiments.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.input.UsageException;

/** One of {@code count} shares of an experiment's jobs, which are dealt out in turn. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6}) ?(?:/|of) ?(\\d{1,6})");

  /** Reads "2/5", as users write it, or "2 of 5", as {@link #label} does. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.number < 1 || shard.number > shard.count) {
      throw new UsageException("'" + text + "' is not a shard; write I/N, with I from 1 to N");
    }
    return shard;
  }

  public boolean isWhole() {
    return count == 1;
  }

  /** Tells whether a job, counted from 1, belongs to this shard. */
  boolean has(int job) {
    return (job - 1) % count == number - 1;
  }

  /** Returns the form for CSV files, in which a spreadsheet would take "2/5" for a date. */
  String label() {
    return isWhole() ? "" : number + " of " + count;
  }
}
