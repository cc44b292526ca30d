#!/bin/sh
# Runs a one-node Slurm in the current folder until standard input ends. It has no authentication,
# so start it in a network namespace of its own: unshare -n sh one-node-slurm.sh
set -eu
ip link set lo up
# Without a second address the resolver takes the machine to have no IPv4.
ip address add 127.0.0.2/8 dev lo

mkdir state spool
host=$(hostname -s)
cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmUser=root
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ReturnToService=2
MaxArraySize=2
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=short Nodes=ALL Default=YES
PartitionName=long Nodes=ALL
END
export SLURM_CONF="$PWD/slurm.conf"

slurmctld -D >slurmctld.log 2>&1 &
controller=$!
slurmd -D >slurmd.log 2>&1 &
node=$!
trap 'kill $controller $node; wait' EXIT
echo started
cat >/dev/null
