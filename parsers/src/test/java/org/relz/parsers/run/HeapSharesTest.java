package org.relz.parsers.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HeapSharesTest {
  private final HeapShares shares = new HeapShares(1000, Duration.ofHours(1));

  private record Claim(Thread thread, FutureTask<HeapShares.Share> share) {
    /** Returns once the claim is granted or is waiting. */
    static Claim start(HeapShares shares, long need) {
      FutureTask<HeapShares.Share> share = new FutureTask<>(() -> shares.claim(need));
      Thread thread = new Thread(share);
      thread.start();
      while (thread.getState() == Thread.State.RUNNABLE
          || thread.getState() == Thread.State.BLOCKED) {
        Thread.onSpinWait();
      }
      return new Claim(thread, share);
    }
  }

  @Test
  void claimsThatFitRunTogetherAndOthersWaitInOrder() throws Exception {
    HeapShares.Share first = shares.claim(300);
    HeapShares.Share second = Claim.start(shares, 300).share().get();
    Claim large = Claim.start(shares, Long.MAX_VALUE);
    Claim small = Claim.start(shares, 1);
    first.close();
    assertThat(large.share()).isNotDone();
    second.close();
    assertThat(large.share().get().budget()).isEqualTo(750);
    assertThat(small.share()).isNotDone();
    large.share().get().close();
    assertThat(small.share().get().budget()).isEqualTo(750);
  }

  @Test
  void aJobInsideAnotherDoesNotWait() throws Exception {
    shares.claim(750);
    assertThat(shares.claim(750).budget()).isEqualTo(750);
  }

  @Test
  void anInterruptEndsTheWaitAndLetsTheNextOneIn() throws Exception {
    shares.claim(700);
    Claim large = Claim.start(shares, 700);
    Claim small = Claim.start(shares, 50);
    large.thread().interrupt();
    assertThatThrownBy(large.share()::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(small.share().get().budget()).isEqualTo(750);
  }

  @Test
  void besideIdleJobsTheNextStartsWithHalfOfWhatIsLeft() throws Exception {
    HeapShares impatient = new HeapShares(1000, Duration.ofMillis(50));
    impatient.claim(750);
    assertThat(Claim.start(impatient, 750).share().get().budget()).isEqualTo(125);
    assertThat(Claim.start(impatient, 60).share().get().budget()).isEqualTo(750);
  }
}
