#!/usr/bin/env bash
# A real Slurm on this machine alone, for trying the cluster profile. It listens on loopback
# only, keeps everything in its own folder, and leaves the system's Slurm and MUNGE alone.
#
#   apt install slurmctld slurmd slurm-client munge
#   scripts/single-node-slurm.sh start FOLDER
#   export PATH=FOLDER/bin:$PATH
#   scripts/single-node-slurm.sh stop FOLDER
#
# A job in the partition `urgent` pre-empts the others. It takes the ports SLURM_PORT (default 16817)
# and the next.
set -euo pipefail

fail() { echo "$*" >&2; exit 1; }

[[ $# == 2 && $1 =~ ^(start|stop)$ ]] || fail "usage: $0 start|stop FOLDER"
state=$(realpath -m "$2")
port=${SLURM_PORT:-16817}
export SLURM_CONF=$state/slurm.conf PATH=$PATH:/usr/sbin

write_configuration() {
    local host user
    host=$(hostname -s) user=$(id -un)
    cat > "$SLURM_CONF" <<EOF
ClusterName=single-node
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthType=auth/munge
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$state/jobs.log
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
ReturnToService=2
PreemptType=preempt/partition_prio
PreemptMode=CANCEL
$(slurmd -C | head -n 1) NodeAddr=127.0.0.1
PartitionName=main Nodes=ALL Default=YES MaxTime=INFINITE State=UP
PartitionName=urgent Nodes=ALL PriorityTier=2 MaxTime=INFINITE State=UP
EOF
}

# Snakemake drops SLURM_CONF inside a job, so each client gets a wrapper that sets it again.
write_clients() {
    local client program
    for client in sacct sacctmgr sbatch scancel scontrol sinfo squeue srun sshare; do
        rm -f "$state/bin/$client"
        program=$(type -P "$client")
        printf '#!/usr/bin/env bash\nSLURM_CONF=%q exec %q "$@"\n' "$SLURM_CONF" "$program" \
            > "$state/bin/$client"
        chmod +x "$state/bin/$client"
    done
}

# Prints a daemon's process id, unless it has ended and another process has taken the number.
running() {
    local pid
    pid=$(cat "$state/$1.pid" 2> /dev/null) || return 1
    grep -qaF "$state/" "/proc/$pid/cmdline" 2> /dev/null && echo "$pid"
}

wait_for() {
    for _ in {1..150}; do
        "$@" && return
        sleep 0.2
    done
    return 1
}

node_is_idle() { [[ $(sinfo --noheader --format=%t 2> /dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader 2> /dev/null) ]]; }
has_ended() { ! running "$1" > /dev/null; }

start() {
    for program in munged mungekey slurmctld slurmd; do
        type -P "$program" > /dev/null ||
            fail "$program is missing: apt install slurmctld slurmd slurm-client munge"
    done
    [[ $state != *[[:space:]]* ]] || fail "$state: Slurm does not take a path with spaces"
    # The daemons listen on whatever the host name resolves to.
    [[ $(getent ahostsv4 "$(hostname)") == 127.0.0.1\ * ]] ||
        fail "$(hostname) does not resolve to 127.0.0.1, so Slurm would listen elsewhere"
    has_ended slurmctld && has_ended munged || fail "$state: already started"
    mkdir -p "$state/bin" "$state/controller" "$state/spool"
    write_configuration
    write_clients
    [[ -e $state/munge.key ]] || mungekey --create --keyfile="$state/munge.key"
    trap 'tail -n 5 "$state"/*d.log >&2; stop' EXIT
    munged --socket="$state/munge.socket" --key-file="$state/munge.key" \
        --pid-file="$state/munged.pid" --log-file="$state/munged.log" \
        --seed-file="$state/munged.seed"
    slurmctld -c -f "$SLURM_CONF"
    slurmd -c -f "$SLURM_CONF"
    wait_for node_is_idle || fail "the node did not come up"
    trap - EXIT
    echo "export PATH=$state/bin:\$PATH"
}

stop() {
    local pid
    if ! has_ended slurmctld; then
        scancel --user="$(id -un)" || true
        wait_for queue_is_empty || echo "some jobs are still ending" >&2
    fi
    for daemon in slurmd slurmctld munged; do
        pid=$(running "$daemon") || continue
        kill "$pid"
        wait_for has_ended "$daemon" || fail "$daemon (process $pid) does not stop"
    done
}

"$1"
