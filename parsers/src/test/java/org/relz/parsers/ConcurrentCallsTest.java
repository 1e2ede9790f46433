package org.relz.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ConcurrentCallsTest {
  private static final int CALLS = 4;

  /** Runs in a small JVM, and prints the result of a lone call and then of several at once. */
  public static final class Child {
    private Child() {}

    public static void main(String[] args) throws Exception {
      Text text = Text.of(Texts.make(2_500_000, 4, 0.5, 1));
      Callable<List<ParseResult.Level>> call =
          () ->
              Parsers.relz()
                  .parse(text, ParseOptions.defaults().withThreads(2), PhraseSink.discard())
                  .levels();
      System.out.println(call.call());
      ExecutorService threads = Executors.newFixedThreadPool(CALLS);
      try {
        for (Future<List<ParseResult.Level>> each :
            threads.invokeAll(Collections.nCopies(CALLS, call))) {
          System.out.println(each.get());
        }
      } finally {
        threads.shutdown();
      }
    }
  }

  @Test
  void callsWithoutABudgetEachGiveTheResultOfALoneCall() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectErrorStream(true)
            .start();
    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(printed).isZero();
    List<String> results = printed.lines().filter(line -> line.startsWith("[Level")).toList();
    assertThat(results).hasSize(CALLS + 1).containsOnly(results.get(0));
  }
}
