package org.relz.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/** The contract catches each kind of fault that it promises to catch. */
class ParserContractTest {
  enum Fault {
    WRONG_SYMBOL("the decoded phrases"),
    WRONG_COUNT("ParseResult.phrases()"),
    CLAIMS_TO_BE_EXACT("declares itself exact"),
    COPIES_FORWARD_UNDECLARED("not before it"),
    HAS_A_CYCLE("depends on itself"),
    DEPENDS_ON_THREADS("16 threads"),
    LEAVES_A_FILE("left behind");

    final String message;

    Fault(String message) {
      this.message = message;
    }
  }

  /** Makes a literal of every byte. */
  private record Faulty(Fault fault) implements Parser {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public AlgorithmInfo algorithmInfo() {
      AlgorithmInfo info = AlgorithmInfo.of("literals");
      if (fault == Fault.HAS_A_CYCLE) {
        return info.asBidirectional();
      }
      return fault == Fault.CLAIMS_TO_BE_EXACT ? info.asExact() : info;
    }

    @Override
    public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
      if (fault == Fault.DEPENDS_ON_THREADS && options.threads() > 1) {
        return Parsers.lz().parse(text, options, sink);
      }
      if (fault == Fault.LEAVES_A_FILE) {
        Files.createTempFile(options.tempDirectory(), "left", "");
      }
      try (InputStream in = text.open()) {
        byte[] bytes = in.readAllBytes();
        if (fault == Fault.COPIES_FORWARD_UNDECLARED || fault == Fault.HAS_A_CYCLE) {
          sink.accept(1, 1);
          sink.accept(0, bytes.length - 1);
          return ParseResult.of(bytes.length, 2);
        }
        for (byte symbol : bytes) {
          sink.accept(fault == Fault.WRONG_SYMBOL ? 0 : symbol & 0xff, 0);
        }
        return ParseResult.of(bytes.length, fault == Fault.WRONG_COUNT ? 1 : bytes.length);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void failsAFaultyParserAndNamesTheInput(Fault fault, @TempDir Path temp) {
    ParserContract contract =
        new ParserContract() {
          @Override
          protected List<Parser> parsers() {
            return List.of(new Faulty(fault));
          }
        };
    DynamicTest test =
        contract.givesOneValidParseWhateverTheThreadsAndTheSource(temp).stream()
            .filter(each -> each.getDisplayName().equals("faulty: under 100 bytes"))
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(test.getExecutable()::execute)
        .hasMessageContainingAll("under 100 bytes", fault.message);
  }
}
