package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes text that does not say what its encoding is: as UTF-8, and bytes that cannot be that as
 * Windows-1252, which is a guess and so is reported.
 */
final class MixedText {
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final Runnable onFirstGuess;
  private boolean hasGuessed;

  MixedText(Runnable onFirstGuess) {
    this.onFirstGuess = onFirstGuess;
  }

  String decode(byte[] bytes, int from, int length) {
    CharBuffer text = CharBuffer.allocate(length);
    decode(ByteBuffer.wrap(bytes, from, length), text, true);
    return text.flip().toString();
  }

  /** No byte gives more than one char, so the text always has room. */
  private void decode(ByteBuffer bytes, CharBuffer text, boolean isEnd) {
    while (utf8.reset().decode(bytes, text, isEnd).isError()) {
      text.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      if (!hasGuessed) {
        hasGuessed = true;
        onFirstGuess.run();
      }
    }
  }

  Reader reader(InputStream in) {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    CharBuffer text = CharBuffer.allocate(bytes.capacity()).limit(0);
    return new Reader() {
      private boolean isEnd;

      @Override
      public int read(char[] target, int from, int length) throws IOException {
        while (!text.hasRemaining() && !isEnd) {
          int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
          isEnd = count < 0;
          decode(bytes.position(bytes.position() + Math.max(0, count)).flip(), text.clear(), isEnd);
          bytes.compact();
          text.flip();
        }
        int count = Math.min(length, text.remaining());
        text.get(target, from, count);
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
