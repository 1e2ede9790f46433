package org.relz.experiments.run;

import java.util.Optional;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Row;
import org.relz.frontend.command.Budget;
import org.relz.frontend.input.ReferenceSize;

/**
 * One value for each variable of a job.
 *
 * @param isSeeded whether the seed matters to the job, and so belongs in its rows
 */
public record Setting(
    Optional<ReferenceSize> reference, Task.Conditions conditions, boolean isSeeded) {
  static final Setting USUAL = new Setting(Optional.empty(), Task.Conditions.USUAL, false);

  /** Returns the task in this setting. The task must have its final length. */
  public Task applyTo(Task task) {
    return reference
        .map(size -> task.withEll(Math.min(task.length(), size.bytes(task.length()))))
        .orElse(task)
        .with(conditions);
  }

  /** Tells whether ℓ comes from the user. */
  public boolean hasUsersReference() {
    return reference.filter(size -> !size.typed().isEmpty()).isPresent();
  }

  Row cells() {
    Row row =
        Row.empty()
            .with("ell_option", reference.map(ReferenceSize::typed).orElse(""))
            .with("limit_bytes", conditions.limit())
            .with("threads", conditions.threads())
            .with("seed", isSeeded ? Long.toString(conditions.seed()) : "");
    return conditions.limit().isEmpty()
        ? row
        : row.with("budget", new Budget(conditions.limit().getAsLong()).working());
  }
}
