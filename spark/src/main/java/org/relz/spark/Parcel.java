package org.relz.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.apache.spark.SparkConf;

/**
 * Wraps every broadcast value and task result, so that Java's serialization writes it whichever
 * serializer the cluster has set. Spark's Kryo cannot rebuild records or immutable lists.
 */
@DefaultSerializer(JavaSerializer.class)
record Parcel<T>(T content) implements Serializable {
  private static final String KRYO_CLASSES = "spark.kryo.classesToRegister";

  /** Adds this class to those that Kryo accepts under {@code spark.kryo.registrationRequired}. */
  static SparkConf register(SparkConf conf) {
    String others = conf.get(KRYO_CLASSES, "");
    return conf.set(KRYO_CLASSES, (others.isBlank() ? "" : others + ",") + Parcel.class.getName());
  }
}
