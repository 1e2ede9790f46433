package org.relz.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Runs tasks on the cluster, and adds up their time. */
final class Executors {
  private record Done<R>(R result, long nanos) implements Serializable {}

  private final JavaSparkContext spark;
  private long nanos;

  Executors(JavaSparkContext spark) {
    this.spark = spark;
  }

  /** Returns the result for each input, in order, from at most so many tasks. */
  <R> List<R> map(List<Integer> inputs, int tasks, Function<Integer, R> work) {
    List<Parcel<Done<R>>> parcels =
        spark
            .parallelize(inputs, Math.max(1, Math.min(tasks, inputs.size())))
            .map(
                input -> {
                  long began = System.nanoTime();
                  R result = work.call(input);
                  return new Parcel<>(new Done<>(result, System.nanoTime() - began));
                })
            .collect();
    nanos += parcels.stream().mapToLong(parcel -> parcel.content().nanos).sum();
    return parcels.stream().map(parcel -> parcel.content().result).toList();
  }

  /** Returns a number of tasks that keeps all cores busy, for work that is too short for more. */
  int fewTasks() {
    return 4 * spark.defaultParallelism();
  }

  /** Returns the seconds of all tasks that have succeeded so far. */
  double seconds() {
    return nanos / 1e9;
  }

  /** Work that needs a value on the executors. */
  interface Sharing<T, R> {
    R run(Broadcast<Parcel<T>> value) throws IOException;
  }

  /** Sends a value to the executors, which keep it until the work is done. */
  <T, R> R sharing(T value, Sharing<T, R> work) throws IOException {
    Broadcast<Parcel<T>> shared = spark.broadcast(new Parcel<>(value));
    try {
      return work.run(shared);
    } finally {
      if (!spark.sc().isStopped()) {
        shared.destroy();
      }
    }
  }
}
