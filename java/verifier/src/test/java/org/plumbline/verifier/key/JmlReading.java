package org.plumbline.verifier.key;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import de.uka.ilkd.key.speclang.njml.JmlLexer;
import de.uka.ilkd.key.speclang.njml.JmlParser;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;

/** Apart from its test, whose discovery would load KeY's parser too early. */
final class JmlReading {
  private JmlReading() {}

  /** The tokens and the tree. */
  static String of(String jml, boolean isQuick) {
    JmlLexer lexer = new JmlLexer(CharStreams.fromString(jml));
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    JmlParser parser = new JmlParser(tokens);
    assertInstanceOf(QuickParsing.QuickLexer.class, lexer.getInterpreter());
    assertInstanceOf(QuickParsing.QuickParser.class, parser.getInterpreter());
    if (!isQuick) {
      lexer.setInterpreter(
          new LexerATNSimulator(
              lexer, lexer.getATN(), fresh(lexer.getATN()), new PredictionContextCache()));
      parser.setInterpreter(
          new ParserATNSimulator(
              parser, parser.getATN(), fresh(parser.getATN()), new PredictionContextCache()));
    }
    return parser.classlevel_comments().toStringTree(parser) + tokens.getTokens();
  }

  private static DFA[] fresh(ATN atn) {
    return IntStream.range(0, atn.getNumberOfDecisions())
        .mapToObj(decision -> new DFA(atn.getDecisionState(decision), decision))
        .toArray(DFA[]::new);
  }
}
