package cems.model.internal.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Finds and loads the HiGHS shared library: the user's own if one is named, or else the one in this jar. */
final class HighsLibrary {
    private static final String OWN_LIBRARY = "CEMS_HIGHS";

    /** The Linux library's search path as built: empty entries, each of which means the working directory. */
    private static final String WORKING_DIRECTORIES = "\0:::::::";

    private HighsLibrary() {}

    static NativeLibrary load(Map<String, ?> options) {
        String own = System.getProperty("cems.highs", System.getenv(OWN_LIBRARY));
        return own == null || own.isBlank()
                ? bundled(options)
                : own(Path.of(own).toAbsolutePath(), options);
    }

    private static NativeLibrary own(Path file, Map<String, ?> options) {
        try {
            return NativeLibrary.getInstance(file.toString(), options);
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "Cannot load " + file + ", which " + OWN_LIBRARY
                            + " names. Point it to a HiGHS shared library for this machine, or unset it.",
                    e);
        }
    }

    private static NativeLibrary bundled(Map<String, ?> options) {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try (InputStream in =
                HighsLibrary.class.getResourceAsStream("ortools-" + Platform.RESOURCE_PREFIX + "/" + file)) {
            if (in == null) {
                throw new IllegalStateException("cems carries no HiGHS for " + Platform.RESOURCE_PREFIX
                        + ". Build HiGHS as a shared library and set " + OWN_LIBRARY + " to its path.");
            }
            Path folder = Files.createTempDirectory("cems-highs");
            Path copy = folder.resolve(file);
            try {
                return NativeLibrary.getInstance(
                        Files.write(copy, withSafeSearchPath(in.readAllBytes())).toString(), options);
            } finally {
                // Windows cannot delete a loaded library.
                if (!(copy.toFile().delete() && folder.toFile().delete())) {
                    folder.toFile().deleteOnExit();
                    copy.toFile().deleteOnExit();
                }
            }
        } catch (IOException | LinkageError e) {
            throw new IllegalStateException(
                    "Cannot run HiGHS from the temporary folder " + System.getProperty("java.io.tmpdir")
                            + ", which may be full, read-only or mounted noexec. Name another with CEMS_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
    }

    /** Points the search path at the library's own, private folder, so that nothing in the user's is ever loaded. */
    private static byte[] withSafeSearchPath(byte[] library) {
        int at = Platform.isLinux()
                ? new String(library, StandardCharsets.ISO_8859_1).indexOf(WORKING_DIRECTORIES + "\0")
                : -1;
        if (at >= 0) {
            System.arraycopy(
                    "\0$ORIGIN".getBytes(StandardCharsets.US_ASCII), 0, library, at, WORKING_DIRECTORIES.length());
        }
        return library;
    }

    /**
     * HiGHS 1.12 prints a line for its developers whenever it repairs a MILP solution, even with its output off (HiGHS
     * issue 2783). Java does not write through C's standard output, so that stream can be pointed nowhere.
     */
    static void silenceStandardOutput() {
        if (!Platform.isWindows()) {
            NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
            Pointer nowhere = c.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
            if (nowhere != null) {
                c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
                        .setPointer(0, nowhere);
            }
        }
    }
}
