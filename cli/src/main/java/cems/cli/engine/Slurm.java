package cems.cli.engine;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Slurm's commands. No word passes through a shell. */
final class Slurm {
    private static final Pattern ARRAY_LIMITS = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");

    private Slurm() {}

    /** The most tasks that the cluster takes in one array. */
    static int arrayLimit() throws IOException, InterruptedException {
        Matcher limits = ARRAY_LIMITS.matcher(call(List.of("scontrol", "show", "config")));
        int limit = limits.results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) {
            throw new IOException("This cluster shows no MaxArraySize above 0. If it takes job arrays, give its limit"
                    + " with --array-limit.");
        }
        return limit;
    }

    /** Submits a job and returns its id. */
    static String submit(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        List<String> lines = call(command).strip().lines().toList();
        if (lines.isEmpty()) {
            throw new IOException("sbatch named no job.");
        }
        return lines.get(lines.size() - 1).split(";", -1)[0];
    }

    /** The state of each of this user's tasks with that job name that Slurm remembers, by ids such as {@code 71_3}. */
    static Map<String, String> states(String jobName) throws IOException, InterruptedException {
        String user = "--user=" + System.getProperty("user.name");
        String name = "--name=" + jobName;
        Map<String, String> states = new HashMap<>();
        call(List.of("squeue", "--noheader", "--all", "--array", "--states=all", "--format=%i %T", user, name))
                .lines()
                .map(line -> line.strip().split(" ", 2))
                .filter(words -> words.length == 2)
                .forEach(words -> states.put(words[0], words[1]));
        return states;
    }

    private static String call(List<String> command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("cems-slurm", ".txt");
        try {
            Process process = start(new ProcessBuilder(command).redirectError(errors.toFile()));
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (process.waitFor() != 0) {
                String complaint = new String(Files.readAllBytes(errors), Charset.defaultCharset());
                throw new IOException(command.get(0) + " failed: " + complaint.strip());
            }
            return output;
        } finally {
            Files.delete(errors);
        }
    }

    private static Process start(ProcessBuilder builder) {
        // A user's defaults for squeue could hide running tasks, which would then pass for ended ones.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        try {
            return builder.start();
        } catch (IOException e) {
            throw new BadInputException(
                    "Slurm's " + builder.command().get(0) + " cannot be run here. Run this on a login node of the"
                            + " cluster, or use --engine local.",
                    e);
        }
    }
}
