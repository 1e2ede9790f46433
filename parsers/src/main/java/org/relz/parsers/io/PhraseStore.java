package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;

/** Holds phrases between two stages. It is written once, and then read any number of times. */
public interface PhraseStore extends PhraseSink, Closeable {
  /** Returns the number of phrases. */
  long count();

  /** Returns the bytes of text that the phrases stand for. */
  long textLength();

  /** Returns the phrases as vbyte pairs. The stream is closed with the store. */
  InputStream open() throws IOException;

  /** Returns a cursor over the phrases. */
  default PhraseReader reader() throws IOException {
    return new PhraseReader(open(), PhraseFormat.VBYTE);
  }

  /** Returns a cursor over the phrases of this store, followed by those of another. */
  default PhraseReader readerWith(PhraseStore next) throws IOException {
    return new PhraseReader(new SequenceInputStream(open(), next.open()), PhraseFormat.VBYTE);
  }
}
