package cems.cli.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.testing.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A real cluster of one node, in one folder and on the loopback address. Its arrays hold two tasks at most. */
final class OneNodeSlurm implements AutoCloseable {
    private static final String CONFIGURATION = """
            ClusterName=cems
            SlurmctldHost=$HOST(127.0.0.1)
            SlurmUser=$USER
            SlurmdUser=$USER
            SlurmctldPort=$CONTROL_PORT
            SlurmdPort=$NODE_PORT
            AuthInfo=socket=$DIR/munge.socket
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            StateSaveLocation=$DIR/state
            SlurmdSpoolDir=$DIR/spool
            SlurmctldPidFile=$DIR/slurmctld.pid
            SlurmdPidFile=$DIR/slurmd.pid
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            ReturnToService=2
            MaxArraySize=2
            NodeName=$HOST NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
            PartitionName=main Nodes=ALL Default=YES State=UP
            PartitionName=held Nodes=ALL State=DOWN
            """;

    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    OneNodeSlurm(Path folder) {
        this.folder = folder;
    }

    void start() throws Exception {
        List.of("munged", "slurmctld", "slurmd", "sbatch").forEach(Needs::program);
        // The daemons listen on the address of the host's name.
        if (!InetAddress.getLocalHost().isLoopbackAddress()) {
            Needs.missing("a host whose name stands for the loopback address");
        }
        Files.writeString(
                folder.resolve("slurm.conf"),
                CONFIGURATION
                        .replace(
                                "$HOST",
                                InetAddress.getLocalHost().getHostName().split("\\.")[0])
                        .replace("$USER", System.getProperty("user.name"))
                        .replace("$CONTROL_PORT", freePort())
                        .replace("$NODE_PORT", freePort())
                        .replace("$DIR", folder.toString()));
        Files.createDirectories(folder.resolve("state"));
        Files.createDirectories(folder.resolve("spool"));
        byte[] secret = new byte[128];
        new SecureRandom().nextBytes(secret);
        Path key = Files.write(folder.resolve("munge.key"), secret);
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Path socket = folder.resolve("munge.socket");
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + key,
                "--socket=" + socket,
                "--pid-file=" + folder.resolve("munged.pid"),
                "--seed-file=" + folder.resolve("munged.seed"));
        await("munged", () -> Files.exists(socket));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D");
        await(
                "the node",
                () -> call("sinfo", "--noheader", "--partition=main", "--format=%t")
                        .strip()
                        .equals("idle"));
    }

    /** Points a process at this cluster and no other. */
    ProcessBuilder on(ProcessBuilder process) {
        process.environment().keySet().removeIf(name -> name.startsWith("SLURM_") || name.startsWith("SBATCH_"));
        process.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
        return process;
    }

    String call(String... command) throws IOException, InterruptedException {
        Process process =
                on(new ProcessBuilder(command)).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    static void await(String what, Callable<Boolean> ready) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!ready.call()) {
            assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws InterruptedException {
        for (int last = daemons.size() - 1; last >= 0; last--) {
            Process daemon = daemons.get(last);
            List<ProcessHandle> children = daemon.descendants().toList();
            daemon.destroy();
            if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
                daemon.destroyForcibly().waitFor();
            }
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private void daemon(String name, String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(Needs.program(name).toString()));
        command.addAll(Arrays.asList(flags));
        daemons.add(on(new ProcessBuilder(command))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start());
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Integer.toString(socket.getLocalPort());
        }
    }
}
