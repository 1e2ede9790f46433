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
  THREADS(WHOLE),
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
  OWN_PHRASES(WHOLE),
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
  SECONDS(DECIMAL, "Seconds", Format.TIME),
  SECONDS_ERROR(DECIMAL),
  SECONDS_MEDIAN(DECIMAL),
  SECONDS_MIN(DECIMAL),
  SECONDS_MAX(DECIMAL),
  SHOTS(WHOLE),
  RESTORE_SECONDS(DECIMAL, "Decompress, s", Format.TIME),
  RESTORE_SECONDS_ERROR(DECIMAL),
  RESTORE_SECONDS_MEDIAN(DECIMAL),
  RESTORE_SECONDS_MIN(DECIMAL),
  RESTORE_SECONDS_MAX(DECIMAL),
  RESTORE_SHOTS(WHOLE),
  ACCESS_NANOS(DECIMAL, "Access, ns", Format.COUNT),
  PEAK_BYTES(WHOLE, "Peak anonymous", Format.SIZE),
  RESIDENT_BYTES(WHOLE, "Peak resident", Format.SIZE),
  READ_BYTES(WHOLE, "Read from disk", Format.SIZE),
  AVAILABLE_BYTES(WHOLE),
  LIMIT_BYTES(WHOLE),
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
    TIME,
    STATUS
  }

  /** With the algorithm, these columns say what a row has measured. */
  public static final List<String> OF_JOB = keys(EnumSet.range(DATASET, MACHINE));

  // Older files lack these columns, so a table shows empty cells where it would refuse the file.
  private static final Set<Column> MAY_BE_ABSENT =
      EnumSet.of(R, DELTA, VERSION_BYTES, RESIDENT_BYTES);

  private static final Map<String, ColumnType> TYPES =
      Stream.of(values()).collect(Collectors.toMap(Column::key, column -> column.type));

  private final ColumnType type;
  private final String heading;
  private final Format format;

  Column(ColumnType type) {
    this(type, "", Format.PLAIN);
  }

  Column(ColumnType type, String heading, Format format) {
    this.type = type;
    this.heading = heading;
    this.format = format;
  }

  static ColumnType typeOf(String key) {
    // JMH puts its level of confidence into the name of a column.
    return key.startsWith("score error (") ? DECIMAL : TYPES.getOrDefault(key, ColumnType.UNKNOWN);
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
    return this == RESIDENT_BYTES;
  }

  @Override
  public String cell(Row row) {
    return switch (format) {
      case PLAIN -> row.text(key());
      case COUNT -> Cells.fixed(number(row), 0);
      case TENTHS -> Cells.fixed(number(row), 1);
      case THOUSANDTHS -> Cells.fixed(number(row), 3);
      case SIGNIFICANT, TIME -> spread(row).format(Cells::significant);
      case SIZE -> Cells.size(number(row));
      case STATUS -> Cells.status(row);
    };
  }

  /** Returns a row's number. A time comes with the least and the greatest of its runs. */
  public Spread spread(Row row) {
    return format == Format.TIME ? Spread.ofTime(row, key()) : Spread.of(number(row));
  }

  /** Shows a column of bytes in MiB, with the unit in the heading. */
  public Field inMebibytes() {
    return new Computed(heading + ", MiB", row -> Cells.mebibytes(number(row)), isOptional());
  }

  private double number(Row row) {
    return MAY_BE_ABSENT.contains(this) ? row.numberIfPresent(key()) : row.number(key());
  }
}
