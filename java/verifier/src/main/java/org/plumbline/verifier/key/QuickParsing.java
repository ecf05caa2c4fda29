package org.plumbline.verifier.key;

import de.uka.ilkd.key.speclang.njml.JmlIO;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.plumbline.verifier.Rejection;

/**
 * Has ANTLR remember its decisions while it reads JML for KeY, which otherwise takes minutes. The
 * grammar stays KeY's. KeY has no setting for this, so its lexer and parser are loaded with these
 * simulators in place of ANTLR's own.
 */
public final class QuickParsing {
  private static boolean isInstalled;

  private QuickParsing() {}

  /** Must come before KeY first reads JML. */
  static synchronized void install() {
    if (!isInstalled) {
      load("JmlLexer", QuickLexer.class);
      load("JmlParser", QuickParser.class);
      isInstalled = true;
    }
  }

  private static void load(String recognizer, Class<?> simulator) {
    String original = Type.getInternalName(simulator.getSuperclass());
    try (InputStream bytes = JmlIO.class.getResourceAsStream(recognizer + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, 0);
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode step : method.instructions) {
          if (step instanceof TypeInsnNode creation
              && step.getOpcode() == Opcodes.NEW
              && creation.desc.equals(original)) {
            creation.desc = Type.getInternalName(simulator);
          } else if (step instanceof MethodInsnNode call
              && call.owner.equals(original)
              && call.name.equals("<init>")) {
            call.owner = Type.getInternalName(simulator);
          }
        }
      }
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      MethodHandles.privateLookupIn(JmlIO.class, MethodHandles.lookup())
          .defineClass(writer.toByteArray());
    } catch (IOException | IllegalAccessException e) {
      throw new Rejection("cannot load KeY's " + recognizer + ": " + e.getMessage());
    }
  }

  /**
   * ANTLR computes the start state anew for each token if any rule begins with a predicate. In KeY
   * 2.12.3 only comments and semicolons do, so one state serves all other tokens.
   */
  public static final class QuickLexer extends LexerATNSimulator {
    private static final Map<Integer, DFAState> STARTS = new ConcurrentHashMap<>();

    /** For KeY's lexer. */
    public QuickLexer(Lexer lexer, ATN atn, DFA[] decisions, PredictionContextCache contexts) {
      super(lexer, atn, decisions, contexts);
    }

    @Override
    protected int matchATN(CharStream input) {
      return input.LA(1) == '/' || input.LA(1) == ';'
          ? super.matchATN(input)
          : execATN(input, STARTS.computeIfAbsent(mode, unused -> start(input)));
    }

    private DFAState start(CharStream input) {
      ATNConfigSet rules = computeStartState(input, atn.modeToStartState.get(mode));
      rules.hasSemanticContext = false;
      return addDFAState(rules);
    }
  }

  /** In its mode SLL, ANTLR finds the same tree as in its default mode, or a syntax error. */
  public static final class QuickParser extends ParserATNSimulator {
    /** For KeY's parser. */
    public QuickParser(Parser parser, ATN atn, DFA[] decisions, PredictionContextCache contexts) {
      super(parser, atn, decisions, contexts);
      setPredictionMode(PredictionMode.SLL);
      parser.addErrorListener(new NoRecovery());
    }
  }

  private static final class NoRecovery extends BaseErrorListener {
    @Override
    public void syntaxError(
        Recognizer<?, ?> parser,
        Object token,
        int line,
        int column,
        String message,
        RecognitionException cause) {
      throw new Rejection(
          "syntax error in the JML of %s, line %d: %s"
              .formatted(parser.getInputStream().getSourceName(), line, message));
    }
  }
}
