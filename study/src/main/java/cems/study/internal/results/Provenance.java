package cems.study.internal.results;

import cems.study.internal.cases.CaseReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What made a result: the keys {@code cems_version}, {@code options}, {@code input_sha256} and {@code caveat}. */
public final class Provenance {
    private Provenance() {}

    /** That of a run with these options. */
    public static Map<String, Object> of(Map<String, ?> options, List<Path> inputs, Optional<String> caveat) {
        Map<String, String> checksums = new LinkedHashMap<>();
        inputs.forEach(input -> checksums.put(input.toString(), sha256(input)));
        Map<String, Object> provenance = new LinkedHashMap<>();
        provenance.put("cems_version", version());
        provenance.put("options", options);
        provenance.put("input_sha256", checksums);
        caveat.ifPresent(text -> provenance.put(CaseReader.CAVEAT, text));
        return provenance;
    }

    /** This release's number. */
    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** A file's checksum in hex. Empty for a pipe, which cannot be read twice. */
    public static String sha256(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This Java has no SHA-256", e);
        }
    }
}
