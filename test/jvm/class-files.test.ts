import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { classes, JDKS, javac, record, unrecorded } from "../support/jvm.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory } from "../support/shell.js";

/** Sets ACC_SYNTHETIC on package-private static methods, found by their names' constants. */
function makeSynthetic(bytes, names) {
  const sizes = { 3: 5, 4: 5, 7: 3, 8: 3, 9: 5, 10: 5, 11: 5, 12: 5, 15: 4, 16: 3, 18: 5 };
  const indexes = [];
  let at = 10;
  for (let index = 1; index < bytes.readUInt16BE(8); index++) {
    const size = bytes[at] === 1 ? 3 + bytes.readUInt16BE(at + 1) : sizes[bytes[at]];
    if (bytes[at] === 1 && names.includes(bytes.toString("utf8", at + 3, at + size)))
      indexes.push(index);
    at += size;
  }
  for (const index of indexes)
    bytes[bytes.indexOf(Buffer.from([0, 8, index >> 8, index]), at)] = 0x10;
  return bytes;
}

describe.each(JDKS.filter(({ home }) => existsSync(join(home, "bin", "javac"))))(
  "class files from JDK $version",
  (jdk) => {
    /** Compiles app.Made, runs it without its classes AbsentA and AbsentB, and checks that it prints what it would. */
    async function recordMade(members, options = "", change = (bytes) => bytes) {
      const cwd = directory({ "Made.java": `package app; public class Made { ${members} }` });
      javac(["-d", cwd, "-cp", classes(), join(cwd, "Made.java")], jdk);
      const file = join(cwd, "app", "Made.class");
      writeFileSync(file, change(readFileSync(file)));
      for (const name of ["A", "B"])
        rmSync(join(cwd, "app", `Made$Absent${name}.class`), { force: true });
      const settings = { jdk, libraries: [cwd] };
      const recorded = await record("app.Made", `target=app.,${options}`, settings);
      expect(recorded.stdout).toBe((await unrecorded("app.Made", settings)).stdout);
      return recorded;
    }
    /** Each is 10 bytes of code with a return in it, which probes make longer. */
    const returns = (count) =>
      Array.from({ length: count }, (_, i) => `if (x == ${200 + i}) return ${6 + (i % 100)};`).join(
        "",
      );

    test.runIf(ALL)(
      "a method that would pass 64 KB is reported, and the rest is recorded",
      async () => {
        const { out, stderr } =
          await recordMade(`static int huge(int x) { ${returns(6400)} return Work.step(x); }
        public static void main(String[] a) { System.out.println(huge(1)); }`);
        expect(stderr).toMatch(/^flow-agent: app.Made#huge\(I\)I: not recorded: .*64 KB limit\n$/);
        expect(readFileSync(join(out, "recording.jsonl"), "utf8")).toContain(
          '"name":"app.Made#huge(I)I"',
        );
        expect((await load(out)).threads[0].tree).toBe("Made.main\n  Work.step\n");
      },
    );

    test("branches that probes push past 32 KB, and switches, still work", async () => {
      const { out, stdout } = await recordMade(`static int far(int x, long y) {
          for (; y > 0; y--) { if (x > 0) { ${returns(3200)} } Work.step(x); }
          switch (x) { case 1: return 1; case 2: return 2; case 3: return 3; }
          switch (x) { case -1000: return 4; case 0: return 5; default: return 6; } }
        public static void main(String[] a) { System.out.println(far(3399, 1) + " " + far(0, 2) + " " + far(2, 0)); }`);
      expect(stdout).toBe("105 5 2\n");
      expect(await counts(out)).toEqual({ "Made.main": 1, "Made.far": 3, "Work.step": 2 });
    });

    // With constructors it goes through ASM, and otherwise it is spliced.
    describe.each(["throws=true", ...(ALL ? ["", "constructors=true,throws=true"] : [])])(
      "with options %j",
      (options) => {
        test("a method that probes make too long for the JIT is named", async () => {
          const { out, stderr } = await recordMade(
            `static int near(int x) { ${returns(700)} return Work.step(x); }
          public static void main(String[] a) { System.out.println(near(1)); }`,
            options,
          );
          expect(stderr).toMatch(/^flow-agent: app.Made#near\(I\)I: .*DontCompileHugeMethods\n$/);
          expect((await counts(out))["Made.near"]).toBe(1);
        });

        test("a Java 6 class still needs none of the classes that it does not use", async () => {
          const { out, stdout } = await recordMade(
            `static class AbsentA {} static class AbsentB {} Made() { Work.step(0); }
          static Object either(boolean b) { Object o; if (b) o = new AbsentA(); else o = new AbsentB(); return o; }
          public static void main(String[] a) { System.out.println(Work.step(1)); }`,
            options,
            (bytes) => bytes.fill(50, 7, 8),
          );
          expect(stdout).toBe("1\n");
          expect((await load(out)).threads[0].tree).toBe("Made.main\n  Work.step\n");
        });

        test("a thread that waits for a synchronized method is seen at its line", async () => {
          const { stdout } = await recordMade(
            `static synchronized void locked() { Work.step(1); }
          public static synchronized void main(String[] a) {
            Thread other = new Thread(Made::locked); other.start();
            while (other.getState() != Thread.State.BLOCKED) Thread.yield();
            System.out.println(other.getStackTrace()[0].getLineNumber()); }`,
            options,
          );
          expect(stdout).toBe("1\n");
        });
      },
    );

    test("lambdas adds the user's synthetic methods, and none of javac's own", async () => {
      const { out } = await recordMade(
        `enum Size { S } static int moved(int x) { return Work.step(x); } static int moved$(int x) { return moved(x); }
        static String text = ""; static void access$084(String more) { text += more; }
        public static void main(String[] a) { access$084("" + Size.S);
          Runnable r = (Runnable & java.io.Serializable) () -> moved$(1); r.run(); }`,
        "lambdas=true",
        (bytes) => makeSynthetic(bytes, ["moved", "moved$", "access$084"]),
      );
      expect(readFileSync(join(out, "ids.properties"), "utf8")).not.toMatch(/\$values|deserialize/);
      expect((await load(out)).threads[0].tree).toMatch(
        /^Made.main\n {2}Made.lambda\S+\n {4}Made.moved\n {6}Work.step\n$/,
      );
    });

    test("an empty finalizer does not keep its objects from being collected", async () => {
      const { stdout } = await recordMade(`@SuppressWarnings({"deprecation", "removal"})
        protected final void finalize() {}
        public static void main(String[] a) throws Exception {
          java.lang.ref.ReferenceQueue<Object> queue = new java.lang.ref.ReferenceQueue<>();
          Object phantom = new java.lang.ref.PhantomReference<>(new Made(), queue);
          System.gc();
          System.out.println(queue.remove(10000) == phantom); }`);
      expect(stdout).toBe("true\n");
    });

    test("a class that cannot be read loads unchanged, with a warning", async () => {
      // The JVM ignores an annotation that is not visible at run time, however broken it is.
      const breakAnnotation = (bytes) => {
        const at = bytes.lastIndexOf(Buffer.from([0, 0, 0, 6, 0, 1]));
        return Buffer.concat([
          bytes.subarray(0, at + 6),
          Buffer.from([0xff, 0xff]),
          bytes.subarray(at + 8),
        ]);
      };
      const { out, stdout, stderr } = await recordMade(
        "@interface Note {} @Note public static void main(String[] a) { System.out.println(Work.step(1)); }",
        "constructors=true",
        breakAnnotation,
      );
      expect(stdout).toBe("1\n");
      expect(stderr).toMatch(
        /^flow-agent: app.Made: not recorded: its class file cannot be rewritten/,
      );
      expect(await counts(out)).toEqual({ "Work.step": 1 });
    });

    test.runIf(jdk.version >= 25)(
      "statements before super() and pattern switches are recorded",
      async () => {
        const { out } = await recordMade(
          `sealed interface S {} record R(int v) implements S {} final int field;
        Made(int v) { if (v < 0) throw new Error(); try { field = Work.step(v); } finally { Work.step(0); } super(); }
        static void main() { try { new Made(-1); } catch (Error e) { S s = new R(new Made(1).field);
          switch (s) { case R(int v) -> System.out.println(v); } } }`,
          "constructors=true",
        );
        expect((await load(out)).threads[0].tree).toBe(
          "Made.main\n  Made.<init>\n  Made.<init>\n    Work.step\n    Work.step\n  Made$R.<init>\n  Made$R.v\n",
        );
      },
    );
  },
);
