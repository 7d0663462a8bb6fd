"""How many solvers run at once, in which jobs, and what the store makes of their runs."""

import gzip
import os
import sys
import uuid
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import Solver, command_solver
from maxsat_bench.instances.catalogue import Catalogue, Facts
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.pipeline.schedule import read_schedule, write_schedule
from maxsat_bench.run.batches import WHOLE_MACHINE, separate_batches, shared_batches
from maxsat_bench.run.definition import Run
from maxsat_bench.run.machine import fair_parallelism, usable_cores, usable_memory
from maxsat_bench.run.pinning import claim_cpu, own_cores
from maxsat_bench.run.store import Store
from maxsat_bench.run.worker import Worker
from tests.workflow.project import write

GB = 1 << 30
RUN = Run(
    Solver("s", ("/a/s",), ("s",), "1"),
    Instance("x", "f", Path("x"), Facts("", hash="abc"), None),
    Limits(),
    None,
)


def test_parallelism_is_held_to_cores_and_memory() -> None:
    assert fair_parallelism(2, 2048, 8, 64 * GB) == (2, None)
    assert fair_parallelism(16, 2048, 2, 64 * GB) == (2, "only 2 cores can be used here")
    count, reason = fair_parallelism(16, 2048, 16, 7 * GB)
    assert (count, reason) == (3, "no more fit in the 7 GB of available memory at 2 GB each")
    count, reason = fair_parallelism(1, 2048, 16, GB)
    assert (count, "less than the 2 GB limit" in str(reason)) == (1, True)


@pytest.mark.parametrize(
    ("membership", "files"),
    [
        (
            "0::/job/step",
            {"job/cpu.max": "150000 100000", "job/step/cpu.max": "max 1", "job/memory.max": "4096"},
        ),
        (
            "2:cpu,cpuacct:/job\n1:memory:/job",
            {
                "cpu,cpuacct/job/cpu.cfs_quota_us": "100000",
                "cpu,cpuacct/job/cpu.cfs_period_us": "100000",
                "memory/memory.limit_in_bytes": "4096",
            },
        ),
    ],
)
def test_cgroup_limits_count(tmp_path: Path, membership: str, files: dict[str, str]) -> None:
    write(tmp_path / "proc/self/cgroup", membership)
    for name, text in files.items():
        write(tmp_path / "sys/fs/cgroup" / name, text)
    assert (usable_cores(tmp_path), usable_memory(tmp_path)) == (1, 4096)


@pytest.mark.parametrize(("nodes", "sizes"), [(1, [3, 3, 3, 1]), (5, [2] * 5), (99, [1] * 10)])
def test_cluster_jobs_cover_their_runs(nodes: int, sizes: list[int]) -> None:
    batches = separate_batches([RUN] * 10, nodes, job_time=3600)
    assert [batch.stop - batch.start for batch in batches] == sizes
    assert [n for batch in batches for n in range(batch.start, batch.stop)] == list(range(10))
    for batch, size in zip(batches, sizes, strict=True):
        assert batch.runtime * 60 > 1.5 * 1000 * size
        assert batch.mem_mb > 2048


def test_a_large_experiment_has_at_most_a_thousand_jobs_unless_their_length_is_set():
    assert 900 < len(separate_batches([RUN] * 9999, nodes=100, job_time=None)) <= 1000
    assert len(separate_batches([RUN] * 9999, nodes=100, job_time=3600)) == 3333


def test_a_key_depends_on_what_determines_the_run_and_on_no_name() -> None:
    renamed = replace(
        RUN,
        solver=replace(RUN.solver, name="t", command=("/b/s",), trusted=True),
        instance=replace(RUN.instance, name="y", path=Path("y"), reference=3),
        limits=Limits(1000),
    )
    assert renamed.key == RUN.key
    others = [
        replace(RUN, solver=replace(RUN.solver, version="2")),
        replace(RUN, solver=replace(RUN.solver, portable_command=("s", "-x"))),
        replace(RUN, solver=replace(RUN.solver, format="old")),
        replace(RUN, instance=replace(RUN.instance, facts=Facts("", hash="abd"))),
        replace(RUN, limits=Limits(time=999)),
        replace(RUN, limits=Limits(memory_mb=1024)),
        replace(RUN, seed=1),
        replace(RUN, solver=replace(RUN.solver, proves=True)),
        replace(RUN, solver=replace(RUN.solver, threads=2)),
        replace(RUN, limits=Limits(wall=1000)),
        replace(RUN, limits=Limits(grace=15)),
    ]
    assert len({run.key for run in [RUN, *others]}) == 12
    assert RUN.key == "80e24e39cc7115a1042107c820041aa9", "as the first release computes it"


def test_jobs_have_the_cores_and_the_time_that_their_runs_need():
    wide = replace(RUN, solver=replace(RUN.solver, threads=3, proves=True))
    runs = [RUN] * 9 + [wide] * 9
    batches, _ = shared_batches(runs, asked=99, cores=7, memory=999 * GB)
    shapes = [(batch.start, batch.stop, batch.threads, batch.share) for batch in batches]
    assert shapes == [(0, 9, 1, WHOLE_MACHINE // 7)] * 7 + [(9, 18, 3, WHOLE_MACHINE // 2)] * 2
    with pytest.raises(InputError, match="s has 3 threads, but only 2 cores"):
        shared_batches(runs, asked=99, cores=2, memory=999 * GB)
    narrow, broad = separate_batches(runs, nodes=1, job_time=1e9)
    assert (narrow.stop, narrow.threads, broad.threads) == (9, 1, 3)
    assert broad.runtime - narrow.runtime >= 9 * wide.certification.check_time / 60


def real_run(folder: Path, script: str) -> Run:
    path = folder / "x.gz"
    path.write_bytes(gzip.compress(b"h 100000 0\n5 -1 0\n"))
    write(folder / "solver", f"#!/bin/sh\n{script}\n", executable=True)
    instance = Instance("x", "f", path, Catalogue(folder / "catalogue").facts(path), None)
    return Run(command_solver("s", ["./solver"], folder, None), instance, Limits(), None)


def make(run: Run, folder: Path) -> Store:
    store = Store(folder / "runs")
    Worker(store, folder, lambda _: None).work([run])
    return store


def test_a_solver_gets_the_format_that_it_asks_for(tmp_path: Path) -> None:
    run = real_run(tmp_path, 'grep "^p" "$1"')
    run = replace(run, solver=replace(run.solver, format="old"))
    assert make(run, tmp_path).output(run.key)[0].startswith(b"p wcnf 100000 2 ")


def test_a_solver_rebuilt_during_its_run_is_not_stored_as_the_old_one(tmp_path: Path) -> None:
    run = real_run(tmp_path, 'echo "# rebuilt" >> "$0"')
    assert not make(run, tmp_path).is_finished(run.key)


def test_the_schedule_is_parsed_once_and_gives_each_job_its_very_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = real_run(tmp_path, "true")
    odd = replace(run.instance, path=Path(os.fsdecode(b"\xe9.wcnf")), reference=2**70)
    runs = [run, replace(run, instance=odd, seed=1), replace(RUN, limits=Limits(wall=0.5))]
    write_schedule("s", [], separate_batches(runs, 3, job_time=3600), runs, {})
    schedule = read_schedule("s")
    assert read_schedule("s") is schedule
    assert [schedule.runs_of(shard) for shard in schedule.shards] == [[run] for run in runs]
    write_schedule("s", [], [], [], {})
    assert read_schedule("s").shards == {}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux pins")
def test_workers_take_whole_cores_before_sibling_threads():
    cores = {0: "0-1", 1: "0-1", 2: "2-3", 3: "2-3"}
    prefix = uuid.uuid4().hex
    with ExitStack() as workers:
        taken = [workers.enter_context(claim_cpu(cores, prefix)) for _ in range(5)]
    assert taken == [0, 2, 1, 3, None]
    with claim_cpu(cores, prefix) as cpu:
        assert cpu == 0


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux pins")
def test_a_worker_has_as_many_cores_as_its_solvers_have_threads():
    allowed, prefix = os.sched_getaffinity(0), uuid.uuid4().hex
    for count in {1, len(allowed)}:
        with own_cores(count, prefix):
            own = os.sched_getaffinity(0)
            with claim_cpu({cpu: str(cpu) for cpu in own}, prefix) as free:
                assert (len(own), free) == (count, None)
    assert os.sched_getaffinity(0) == allowed
