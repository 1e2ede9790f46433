package org.relz.datasets.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.relz.datasets.unpack.ArchiveTree.Member;
import org.relz.datasets.unpack.ArchiveTree.Visitor;

/** Reads the files of a zip archive in order of name, and checks each against its CRC-32. */
final class ZipReader {
  private static final int NAME_IN_LOCAL_HEADER = 30;

  private ZipReader() {}

  static void read(Path file, Visitor visitor) throws IOException {
    checkDirectory(file);
    try (FileChannel channel = FileChannel.open(file);
        ZipFile zip = ZipFile.builder().setPath(file).setCharset("IBM437").get()) {
      ArchiveTree tree = new ArchiveTree("archive", () -> false);
      List<Map.Entry<String, Member>> members = new ArrayList<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        checkName(channel, entry);
        Member member = member(zip, entry);
        tree.add(name(entry), member);
        members.add(Map.entry(name(entry), member));
      }
      members.sort(Map.Entry.comparingByKey());
      for (Map.Entry<String, Member> member : members) {
        tree.visit(member.getKey(), member.getValue(), visitor);
      }
    }
  }

  /**
   * Commons Compress ends the list of files silently at a damaged record. The JDK's reader refuses
   * such a list, but knows nothing of links, so it serves for this check alone.
   */
  private static void checkDirectory(Path file) throws IOException {
    new java.util.zip.ZipFile(file.toFile(), ISO_8859_1).close();
  }

  /**
   * A damaged name would move a file to another place in the text, and no checksum covers names.
   * But a zip stores each name twice, in its directory and in the entry's header, so the two are
   * compared.
   */
  private static void checkName(FileChannel channel, ZipArchiveEntry entry) throws IOException {
    ByteBuffer local = ByteBuffer.allocate(entry.getRawName().length);
    channel.read(local, entry.getLocalHeaderOffset() + NAME_IN_LOCAL_HEADER);
    if (!Arrays.equals(local.array(), entry.getRawName())) {
      throw new IOException("the two copies of the name " + name(entry) + " differ");
    }
  }

  /** Names are in code page 437 unless marked otherwise, but many tools write UTF-8 unmarked. */
  private static String name(ZipArchiveEntry entry) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName())).toString();
    } catch (CharacterCodingException notUtf8) {
      return entry.getName();
    }
  }

  private static Member member(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (name(entry).endsWith("/")) {
      return new Member.Folder();
    }
    if (!entry.isUnixSymlink()) {
      return new Member.File(() -> open(zip, entry));
    }
    try (InputStream target = open(zip, entry)) {
      return Member.SymbolicLink.read(target);
    }
  }

  /** Closing the stream reads the rest of the entry and checks it, so a prefix is checked too. */
  private static InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public void close() throws IOException {
        try {
          transferTo(OutputStream.nullOutputStream());
        } finally {
          super.close();
        }
        if (getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(name(entry) + " does not match its checksum");
        }
      }
    };
  }
}
