package org.relz.frontend.algorithms;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/** Runs a plug-in's parser, and turns whatever it throws into one line that names the plug-in. */
record GuardedParser(Plugin plugin, Parser parser) implements Parser {
  @Override
  public String name() {
    return parser.name();
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return parser.algorithmInfo();
  }

  @Override
  public boolean usesReference() {
    return parser.usesReference();
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    WatchedSink watched = new WatchedSink(sink);
    ParseResult result;
    try {
      result = parser.parse(text, options, watched);
    } catch (LimitExceededException | OutOfMemoryError e) {
      // These have messages of their own, which say how to give more memory.
      throw e;
    } catch (Exception | Error e) {
      watched.rethrowFailure();
      throw new PluginException(plugin.jar(), "the parser " + name() + " failed: " + explain(e), e);
    }
    watched.rethrowFailure();
    if (result == null) {
      throw new PluginException(plugin.jar(), "the parser " + name() + " returned null");
    }
    return result;
  }

  /** Returns the cause on one line, with the innermost place in the plug-in's own package. */
  private String explain(Throwable failure) {
    Throwable cause =
        failure instanceof ExceptionInInitializerError
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    String prefix = parser.getClass().getName().replaceFirst("\\.[^.]*$", ".");
    String place =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith(prefix) && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return cause + place;
  }

  /** Remembers a failure of the output, such as a full disk, which is not the plug-in's fault. */
  private static final class WatchedSink implements PhraseSink {
    private final PhraseSink sink;
    private @Nullable IOException failure;

    WatchedSink(PhraseSink sink) {
      this.sink = sink;
    }

    @Override
    public void accept(long source, long length) throws IOException {
      try {
        sink.accept(source, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    void rethrowFailure() throws IOException {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
