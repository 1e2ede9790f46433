package org.relz.experiments.tables;

import static org.relz.experiments.tables.ColumnType.DECIMAL;
import static org.relz.experiments.tables.ColumnType.LABEL;
import static org.relz.experiments.tables.ColumnType.TEXT;
import static org.relz.experiments.tables.ColumnType.WHOLE;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every column of our CSV files, with its type, and its heading and format if a table shows it. Its
 * name in the file is the constant's in lower case. Results have their columns in this order.
 */
public enum Column implements Field {
  // What a job was. A new row replaces an earlier one that agrees with it in all of these, so a
  // variable that an experiment sweeps belongs between DATASET and MACHINE.
  DATASET(LABEL, "Dataset", Format.PLAIN),
  PART(LABEL),
  N(WHOLE, "n", Format.SIZE),
  REFERENCE(LABEL),
  ONE_IN(WHOLE, "Sampling", Format.PLAIN),
  HEIGHT_BOUND(WHOLE, "Bound on the height", Format.PLAIN),
  RAM_BYTES(WHOLE, "RAM", Format.SIZE),
  BUDGET(WHOLE, "Working memory", Format.SIZE),
  ELL_OPTION(TEXT),
  THREADS(WHOLE, "Threads", Format.COUNT),
  SEED(WHOLE),
  MACHINE(TEXT),

  // What was measured, and with which reference.
  ALGORITHM(LABEL, "Parser", Format.PLAIN),
  COMPRESSOR(LABEL, "Compressor", Format.PLAIN),
  PROGRAM(LABEL, "Program", Format.PLAIN),
  AGAINST(LABEL),
  ELL(WHOLE, "ℓ", Format.SIZE),
  TENTHS(WHOLE),
  BITS(WHOLE, "b", Format.COUNT),

  // Counts.
  LEVELS(WHOLE, "Levels", Format.COUNT),
  PHRASES(WHOLE, "Phrases", Format.COUNT),
  OWN_PHRASES(WHOLE, "Phrases", Format.COUNT),
  BYTES(WHOLE, "Bytes", Format.COUNT),
  Z(WHOLE, "z", Format.COUNT),
  RATIO(DECIMAL, "Phrases / z", Format.THOUSANDTHS),
  OWN_RATIO(DECIMAL, "Phrases / z", Format.THOUSANDTHS),
  HEIGHT_MAX(WHOLE, "Greatest height", Format.COUNT),
  HEIGHT_MEAN(DECIMAL, "Mean height", Format.TENTHS),
  GAMMA_OWN(WHOLE),
  GAMMA_EQUAL_PHRASE(WHOLE),
  GAMMA_RIGHTMOST(WHOLE),
  DELTA_OWN(WHOLE),
  DELTA_EQUAL_PHRASE(WHOLE),
  DELTA_RIGHTMOST(WHOLE),

  // Measures of a text.
  H0(DECIMAL, "H0", Format.SIGNIFICANT),
  H1(DECIMAL),
  H2(DECIMAL),
  H3(DECIMAL),
  H4(DECIMAL),
  H5(DECIMAL),
  H6(DECIMAL, "H6", Format.SIGNIFICANT),
  SIGMA(WHOLE, "σ", Format.COUNT),
  N_OVER_Z(DECIMAL, "n/z", Format.COUNT),
  R(WHOLE, "r", Format.COUNT),
  R_WITHOUT_MARKER(WHOLE),
  DELTA(DECIMAL, "δ", Format.TENTHS),
  OMITTED(TEXT),
  PUBLISHED_Z(WHOLE),
  PUBLISHED_R(WHOLE),
  PUBLISHED_R_WITHOUT_MARKER(WHOLE),
  PUBLISHED_SOURCE(TEXT),

  // Time and memory.
  SECONDS(DECIMAL, "Seconds", Format.SIGNIFICANT),
  SECONDS_ERROR(DECIMAL),
  SECONDS_MEDIAN(DECIMAL),
  SECONDS_MIN(DECIMAL),
  SECONDS_MAX(DECIMAL),
  SHOTS(WHOLE),
  TIMED_AS(LABEL),
  RESTORE_SECONDS(DECIMAL, "Decompress, s", Format.SIGNIFICANT),
  RESTORE_SECONDS_ERROR(DECIMAL),
  RESTORE_SECONDS_MEDIAN(DECIMAL),
  RESTORE_SECONDS_MIN(DECIMAL),
  RESTORE_SECONDS_MAX(DECIMAL),
  RESTORE_SHOTS(WHOLE),
  // No file has this column; relz plot computes it.
  SPEEDUP(DECIMAL, "Speed-up", Format.SIGNIFICANT),
  ACCESS_NANOS(DECIMAL, "Access, ns", Format.COUNT),
  PEAK_BYTES(WHOLE, "Peak anonymous", Format.SIZE),
  PEAK_BYTES_MEDIAN(WHOLE),
  PEAK_BYTES_MIN(WHOLE),
  PEAK_BYTES_MAX(WHOLE),
  PEAK_PER_BYTE(DECIMAL, "Peak anonymous / n", Format.SIGNIFICANT),
  PEAK_PER_BYTE_MIN(DECIMAL),
  PEAK_PER_BYTE_MAX(DECIMAL),
  RESIDENT_BYTES(WHOLE, "Peak resident", Format.SIZE),
  TEMP_BYTES(WHOLE, "Temporary disk", Format.SIZE),
  READ_BYTES(WHOLE, "Read from disk", Format.SIZE),
  AVAILABLE_BYTES(WHOLE),
  LIMIT_BYTES(WHOLE, "Budget", Format.SIZE),
  LIMIT_SECONDS(DECIMAL),
  CORES(WHOLE),

  // How the job ended, and what its data is.
  STATUS(LABEL, "Status", Format.STATUS),
  DETAIL(TEXT),
  COLLECTION(LABEL),
  ORIGIN(LABEL),
  CREDIT(TEXT),
  VERSION_BYTES(WHOLE, "Version", Format.SIZE),
  JOB(WHOLE),
  LEGEND_NOTE(TEXT),
  LINE_STYLE(WHOLE),

  // The record of a run, in NAME.run.csv.
  ROLE(TEXT, "Content", Format.PLAIN),
  STAND_IN(TEXT),
  SHA256(TEXT),
  COMMIT(TEXT, "Commit", Format.PLAIN),
  CODE(TEXT),
  JDK(TEXT, "JDK", Format.PLAIN),
  CPU(TEXT),
  MEMORY(WHOLE),
  OPTIONS(TEXT),
  WARNINGS(TEXT),
  PLUGINS(TEXT),
  SWEEP(TEXT),
  SHARD(TEXT),
  ROWS(WHOLE),
  COLUMNS(TEXT),

  // The baseline of the regression check, and JMH's results.
  SUBJECT(LABEL),
  METRIC(LABEL),
  VALUE(WHOLE),
  BENCHMARK(LABEL),
  MODE(LABEL),
  SAMPLES(WHOLE),
  SCORE(DECIMAL),
  UNIT(TEXT);

  private enum Format {
    PLAIN,
    COUNT,
    TENTHS,
    THOUSANDTHS,
    SIGNIFICANT,
    SIZE,
    STATUS
  }

  /** With the algorithm, these columns say what a row has measured. */
  public static final List<String> OF_JOB = keys(EnumSet.range(DATASET, MACHINE));

  // Older files lack these columns, so a table shows empty cells where it would refuse the file.
  private static final Set<Column> MAY_BE_ABSENT =
      EnumSet.of(Z, R, DELTA, VERSION_BYTES, PEAK_PER_BYTE, RESIDENT_BYTES, TEMP_BYTES);

  private static final Map<String, Column> BY_KEY =
      Stream.of(values()).collect(Collectors.toMap(Column::key, column -> column));

  private final ColumnType type;
  private final String heading;
  private final Format format;

  Column(ColumnType type) {
    this(
        type,
        "",
        type == WHOLE ? Format.COUNT : type == DECIMAL ? Format.SIGNIFICANT : Format.PLAIN);
  }

  Column(ColumnType type, String heading, Format format) {
    this.type = type;
    this.heading = heading;
    this.format = format;
  }

  static ColumnType typeOf(String key) {
    // JMH puts its level of confidence into the name of a column.
    return key.startsWith("score error (")
        ? DECIMAL
        : named(key).map(column -> column.type).orElse(ColumnType.UNKNOWN);
  }

  /** Returns the column that has this name in CSV files. */
  public static Optional<Column> named(String key) {
    return Optional.ofNullable(BY_KEY.get(key));
  }

  /** Returns the column's name in CSV files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> keys(Collection<Column> columns) {
    return columns.stream().map(Column::key).toList();
  }

  @Override
  public String heading() {
    return heading.isEmpty() ? key() : heading;
  }

  @Override
  public boolean isOptional() {
    return this == PEAK_PER_BYTE || this == RESIDENT_BYTES || this == TEMP_BYTES;
  }

  @Override
  public String cell(Row row) {
    return switch (format) {
      case PLAIN -> row.text(key());
      case STATUS -> Cells.status(row);
      default -> spread(row).format(this::format);
    };
  }

  /** Writes a number of this column. */
  public String format(double value) {
    return switch (format) {
      case COUNT, PLAIN, STATUS -> Cells.fixed(value, 0);
      case TENTHS -> Cells.fixed(value, 1);
      case THOUSANDTHS -> Cells.fixed(value, 3);
      case SIGNIFICANT -> Cells.significant(value);
      case SIZE -> Cells.size(value);
    };
  }

  public boolean isNumeric() {
    return type.isNumeric();
  }

  /** Tells whether its numbers are bytes, which an axis shows in MiB. */
  public boolean isSize() {
    return format == Format.SIZE;
  }

  /** Returns a row's number, with the least and the greatest of its runs if the row has them. */
  public Spread spread(Row row) {
    boolean isAbsent = MAY_BE_ABSENT.contains(this) && !row.cells().containsKey(key());
    return isAbsent ? Spread.of(Double.NaN) : Spread.of(row, key());
  }

  /** Shows a column of bytes in MiB, with the unit in the heading. */
  public Field inMebibytes() {
    return new Computed(
        heading + ", MiB", row -> spread(row).format(Cells::mebibytes), isOptional());
  }
}
