package cems.study.internal.engine;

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
import java.util.stream.Stream;

/** Slurm's commands. No word passes through a shell. */
final class Slurm {
    private static final Pattern ARRAY_LIMITS = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");

    /**
     * A job, as {@code sbatch --parsable} names it: {@code 71}, or {@code 71;north} where there are several clusters.
     *
     * @param cluster empty for the one that Slurm's commands talk to unless told
     */
    record JobId(String id, String cluster) {
        static JobId parse(String answer) {
            String[] parts = answer.strip().split(";", 2);
            return new JobId(parts[0], parts.length == 1 ? "" : parts[1]);
        }

        JobId task(int index) {
            return new JobId(id + "_" + index, cluster);
        }

        @Override
        public String toString() {
            return cluster.isEmpty() ? id : id + ";" + cluster;
        }
    }

    private Slurm() {}

    /** The words of a command to one cluster. */
    static List<String> command(String program, String cluster, String... arguments) {
        List<String> words = new ArrayList<>(List.of(program));
        if (!cluster.isEmpty()) {
            words.add("--clusters=" + cluster);
        }
        words.addAll(List.of(arguments));
        return words;
    }

    /** The clusters that flags for sbatch name. */
    static List<String> clustersIn(List<String> flags) {
        return CLUSTERS.matcher(String.join(" ", flags))
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(",", 0)))
                .filter(cluster -> !cluster.equals("all"))
                .toList();
    }

    /** The most tasks that the cluster takes in one array. */
    static int arrayLimit(String cluster) throws IOException, InterruptedException {
        Matcher limits = ARRAY_LIMITS.matcher(call(command("scontrol", cluster, "show", "config")));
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
    static JobId submit(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        List<String> lines = call(command).strip().lines().toList();
        if (lines.isEmpty()) {
            throw new IOException("sbatch named no job.");
        }
        return JobId.parse(lines.get(lines.size() - 1));
    }

    /** The state of each of this user's tasks with that job name that Slurm remembers, by ids such as {@code 71_3}. */
    static Map<JobId, String> states(String jobName, String cluster) throws IOException, InterruptedException {
        String user = "--user=" + System.getProperty("user.name");
        String name = "--name=" + jobName;
        Map<JobId, String> states = new HashMap<>();
        // Asked for a cluster, squeue begins with a line that names it.
        call(command("squeue", cluster, "--noheader", "--all", "--array", "--states=all", "--format=%i %T", user, name))
                .lines()
                .map(line -> line.strip().split(" ", 2))
                .filter(words -> words.length == 2 && !words[0].equals("CLUSTER:"))
                .forEach(words -> states.put(new JobId(words[0], cluster), words[1]));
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
                    "Slurm's " + builder.command().get(0) + " cannot be run here. StudyRun this on a login node of the"
                            + " cluster, or use --engine local.",
                    e);
        }
    }
}
