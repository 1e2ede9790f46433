package org.relz.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.UsageException;

/** The phrase file that the user has named. */
record OutputFile(FileSystem files, Path output) {
  /** Returns the full path of the output, and refuses a name that the job may not write to. */
  static Path check(String name, Path input, boolean force, Configuration configuration)
      throws IOException {
    Path given = HadoopPaths.of(name);
    FileSystem files = given.getFileSystem(configuration);
    Path output = files.makeQualified(given);
    if (files.exists(output)) {
      if (identity(output).equals(identity(input))) {
        throw new UsageException(name + " is the input; choose another name for the output");
      }
      if (!files.getFileStatus(output).isFile()) {
        throw new FileSystemException(name, null, "is a folder; name a file inside it");
      }
      if (!force) {
        throw new FileAlreadyExistsException(name, null, "add --force to replace it");
      }
    }
    if (files.exists(HadoopPaths.withSuffix(output, ".reference"))) {
      // That file describes the reference of an earlier parse. verify and decode would apply it
      // to the new phrases.
      throw new FileAlreadyExistsException(
          name + ".reference", null, "delete it, or choose another name for the output");
    }
    return output;
  }

  /**
   * Returns a URI that is equal for two names of one file. Hadoop does not resolve local symbolic
   * links.
   */
  private static URI identity(Path path) throws IOException {
    URI uri = path.toUri();
    return "file".equals(uri.getScheme())
        ? new File(uri.getPath()).getCanonicalFile().toURI()
        : uri;
  }

  /** Returns what stands for the output in the names of the job's files beside it. */
  static String hashOf(Path output) {
    return Sha256.of(output.getName()).substring(0, 16);
  }

  /**
   * Renames a finished file to the output. An old output is first moved aside, and is moved back if
   * the renaming fails. It is moved beside the work folder and not into it, because the next job
   * may empty that folder. If a killed job has left an old output there, this job deletes it.
   */
  void replaceWith(Path finished, boolean force) throws IOException {
    Path old = new Path(output.getParent(), "relz-old-" + hashOf(output));
    if (!files.exists(output)) {
      HadoopPaths.rename(files, finished, output);
    } else if (!force) {
      throw new FileAlreadyExistsException(output.toString(), null, "add --force to replace it");
    } else {
      files.delete(old, false);
      swap(finished, old);
    }
    if (files.exists(old) && !files.delete(old, false)) {
      throw new IOException(output + " is complete, but cannot delete the old output " + old);
    }
  }

  private void swap(Path finished, Path old) throws IOException {
    HadoopPaths.rename(files, output, old);
    try {
      HadoopPaths.rename(files, finished, output);
    } catch (IOException | RuntimeException failure) {
      try {
        HadoopPaths.rename(files, old, output);
      } catch (IOException | RuntimeException notRestored) {
        failure.addSuppressed(notRestored);
        throw new IOException(failure.getMessage() + "; the old output is kept as " + old, failure);
      }
      throw failure;
    }
  }
}
