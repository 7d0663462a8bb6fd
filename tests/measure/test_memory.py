"""Peak memory and the memory limit."""

import psutil
import pytest

from tests.measure.mocks import run

linux_only = pytest.mark.skipif(not psutil.LINUX, reason="needs proportional set sizes")


def test_children_that_only_fit_singly() -> None:
    outcome = run(
        """
        for _ in range(3):
            child(lambda: (touch(40), time.sleep(50)))
        time.sleep(50)
        """,
        megabytes=100,
    )
    assert outcome.result == ("memout", None)
    assert 100 < outcome.used.peak_memory_mb < 160


@linux_only
def test_shared_pages_count_once_while_children_come_and_go() -> None:
    outcome = run(
        """
        shared = touch(60)
        for _ in range(8):
            for pid in [child(time.sleep, 0.03 + 0.005 * i) for i in range(6)]:
                os.waitpid(pid, 0)
        say(OPTIMAL)
        """,
        megabytes=100,
    )
    assert outcome.result == ("optimum", 2)
    assert 60 < outcome.used.peak_memory_mb < 90


@linux_only
def test_a_spawning_parent_counts_once(tmp_path_factory: pytest.TempPathFactory) -> None:
    # Opening a FIFO holds the child between vfork and exec until another process opens it too.
    fifo = tmp_path_factory.mktemp("spawn") / "fifo"
    outcome = run(
        f"""
        os.mkfifo({str(fifo)!r})
        child(lambda: (time.sleep(0.7), open({str(fifo)!r}, "w")))
        held = touch(60)
        stall = (os.POSIX_SPAWN_OPEN, 0, {str(fifo)!r}, os.O_RDONLY, 0)
        os.waitpid(os.posix_spawnp("true", ["true"], os.environ, file_actions=[stall]), 0)
        say(OPTIMAL)
        """,
        megabytes=100,
    )
    assert outcome.result == ("optimum", 2)


@linux_only
def test_shared_pages_count_again_once_written() -> None:
    outcome = run(
        """
        pages = bytearray(60 * MB)
        pages[::4096] = b"x" * len(pages[::4096])
        def overwrite():
            time.sleep(0.2)
            pages[::4096] = b"y" * len(pages[::4096])
            time.sleep(50)
        os.waitpid(child(overwrite), 0)
        """,
        megabytes=100,
    )
    assert outcome.result == ("memout", None)


def test_untouched_memory_is_free() -> None:
    outcome = run(
        "import mmap; reserved = mmap.mmap(-1, 1000 * MB); time.sleep(0.2); say(OPTIMAL)",
        megabytes=100,
    )
    assert outcome.result == ("optimum", 2)
    assert outcome.used.peak_memory_mb < 40


def test_a_fast_allocator_is_stopped_early() -> None:
    outcome = run("held = [touch(10) for _ in range(100)]; time.sleep(50)", megabytes=100)
    assert outcome.result == ("memout", None)
    assert 100 < outcome.used.peak_memory_mb < 900


def test_a_peak_at_the_last_moment_is_recorded() -> None:
    outcome = run("""
        import resource
        say(OPTIMAL)
        touch(80)
        os.write(2, b"%d" % resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
        os._exit(30)
    """)
    own_figure = int(outcome.stderr) / (1024 if psutil.LINUX else 2**20)
    assert outcome.used.peak_memory_mb == pytest.approx(own_figure, abs=2)


def test_a_last_peak_past_the_limit_is_a_memout() -> None:
    assert run("say(OPTIMAL); touch(45); os._exit(30)", megabytes=50).result == ("memout", 2)


def test_the_size_of_the_harness_is_not_charged() -> None:
    ballast = b"x" * (100 << 20)
    assert 0 < run(["true"]).used.peak_memory_mb < 30 < len(ballast) >> 20
    assert 0 < run(["sleep", "0.5"]).used.peak_memory_mb < 30


@pytest.mark.parametrize(
    "script",
    [
        "touch(1 << 40)",
        "os.write(2, b\"terminate called after throwing 'std::bad_alloc'\\n\"); os.abort()",
        "say('c Error: out of memory\\ns UNKNOWN\\n')",
    ],
)
def test_a_failed_allocation_is_a_memout(script: str) -> None:
    assert run(script).result == ("memout", None)


def test_surviving_a_failed_allocation_is_no_memout() -> None:
    assert run("say('c out of memory, shrinking\\n' + OPTIMAL)").result == ("optimum", 2)
