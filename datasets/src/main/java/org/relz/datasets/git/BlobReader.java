package org.relz.datasets.git;

import java.io.IOException;
import java.io.InputStream;
import org.relz.datasets.text.BulkInputStream;

/**
 * Reads the contents of many files through one {@code git cat-file --batch}. That command answers a
 * hash with the line "HASH blob SIZE", the content, and a line break.
 */
final class BlobReader {
  private final GitProcess batch;
  // The bytes of the previous answer that have not been read, its last line break included.
  private long unread;

  BlobReader(GitRunner git) throws IOException {
    batch = git.start("cat-file", "--batch");
  }

  /** Opens the content of a file. The stream is valid until the next call. */
  InputStream open(TreeEntry file) throws IOException {
    batch.output().skipNBytes(unread);
    batch.send(file.blob());
    String header = batch.readUntil('\n');
    if (header == null || !header.startsWith(file.blob() + " blob ")) {
      throw unreadable(file, header == null);
    }
    unread = Long.parseLong(header.substring(header.lastIndexOf(' ') + 1)) + 1;
    return new BulkInputStream() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (unread == 1) {
          return length == 0 ? 0 : -1;
        }
        int count = batch.output().read(bytes, offset, (int) Math.min(length, unread - 1));
        if (count < 0) {
          throw unreadable(file, true);
        }
        unread -= count;
        return count;
      }
    };
  }

  private IOException unreadable(TreeEntry file, boolean gitHasEnded) throws IOException {
    IOException failure =
        new GitProcess.Failure(
            "the content of " + file.path() + " is missing; the clone is partial or damaged");
    if (gitHasEnded) {
      try {
        // This throws another exception if Ctrl-C has ended git, which is no fault of the clone.
        batch.finish();
      } catch (GitProcess.Failure cause) {
        failure.initCause(cause);
      }
    }
    return failure;
  }
}
