package org.relz.parsers.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.OptionalLong;
import org.relz.parsers.Text;

/** The first {@code size} bytes of a regular file. */
public record FileText(Path file, long size) implements Text {
  /**
   * Returns the file as a text. A pipe, a device or another file of unknown size becomes a stream.
   */
  public static Text of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!attributes.isRegularFile() || (attributes.size() == 0 && hasContent(file))) {
      return new StreamText(new FileInputStream(file.toFile()));
    }
    return new FileText(file, attributes.size());
  }

  /** Files under /proc claim to be empty and are not. */
  private static boolean hasContent(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() >= 0;
    }
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(size);
  }

  @Override
  public InputStream open() throws IOException {
    FileChannel channel = FileChannel.open(file);
    return new ChannelInput(channel, size, file.toString()) {
      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
