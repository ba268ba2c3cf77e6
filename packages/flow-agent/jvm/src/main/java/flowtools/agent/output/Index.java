package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;

/**
 * Notes where readers can enter a trace. A row has the file, an offset, the entries and the depth
 * there, and a checksum that ties it to this run and to the file's bytes.
 */
final class Index {
  static final int CHECKPOINT_CALLS = 1 << 20;

  private static final int CHECKED_BYTES = 256;

  private Index() {}

  static void add(File trace, long offset, long calls, int depth, long epoch) {
    String fields = trace.getName() + "\t" + offset + "\t" + calls + "\t" + depth + "\t";
    byte[] text = (fields + epoch).getBytes(US_ASCII);
    byte[] checked = new byte[text.length + 2 * CHECKED_BYTES];
    System.arraycopy(text, 0, checked, 0, text.length);
    try (RandomAccessFile in = new RandomAccessFile(trace, "r")) {
      in.readFully(checked, text.length, CHECKED_BYTES);
      in.seek(offset - CHECKED_BYTES);
      in.readFully(checked, text.length + CHECKED_BYTES, CHECKED_BYTES);
      long checksum = MarkBlock.checksum(checked, 0, checked.length) & 0xffffffffL;
      File index = new File(trace.getParentFile(), RecordingFiles.INDEX);
      AppendedFile.append(index, (fields + checksum + "\n").getBytes(US_ASCII));
    } catch (IOException e) {
      // The program may hold every descriptor. Readers do without the row.
    }
  }
}
