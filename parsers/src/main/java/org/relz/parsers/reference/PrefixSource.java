package org.relz.parsers.reference;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.Text;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;

/** Takes the first ℓ bytes of the text. The text is read only once, so it can be a stream. */
final class PrefixSource implements ReferenceSource {
  @Override
  public Reference open(Text text, Job job) throws IOException {
    InputStream in = job.own(text.open());
    long size = job.options().referenceSize().orElse(IndexedBytes.defaultSize(job));
    byte[] bytes = MemoryRate.SUFFIX_ARRAY.read(in, text.length(), size, "a reference", job);
    return new Reference(
        bytes, false, in, text.length().stream().map(n -> n - bytes.length).findAny());
  }
}
