"""A second process only ever helps: the files and the messages are those that one process gives."""

import os
import shutil
import signal
import subprocess
import sys
import time
from textwrap import dedent

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2,
    reason="it forks only on Linux, with two cores",
)


def on_one_core():
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})


def run(*arguments, **options):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, **options)
    return done.returncode, done.stdout, done.stderr


def script(code):
    """pytest's workers have threads, beside which nothing forks."""
    return ["-c", f"import os, time\nfrom geodoc.second_process import beside\n{dedent(code)}"]


def test_a_job_is_done_in_another_process():
    code = "with beside(os.getpid) as theirs: print(theirs() not in (None, os.getpid()))"
    assert run(*script(code)) == (0, "True\n", "")


@pytest.mark.parametrize("job", ["1 / 0", "os.kill(os.getpid(), 9)", "(lambda: 0)"])
def test_a_job_that_fails_gives_nothing_and_says_nothing(job):
    assert run(*script(f"with beside(lambda: {job}) as theirs: print(theirs())")) == (0, "None\n", "")


def test_nothing_forks_on_one_core_or_beside_a_thread():
    code = "with beside(os.getpid) as theirs: print(theirs())"
    thread = "import threading; threading.Thread(target=time.sleep, args=[60], daemon=True).start()\n"
    assert run(*script(code), preexec_fn=on_one_core) == run(*script(thread + code)) == (0, "None\n", "")


def test_a_progress_bar_starts_no_thread():
    code = """
    import sys
    from geodoc.progress import progress
    from geodoc.second_process import can_fork
    sys.modules["ipykernel"] = None
    with progress("title", at_once=True) as tell:
        tell(0, 1)
        print(can_fork())
    """
    assert run(*script(code))[:2] == (0, "True\n")


def test_ctrl_c_leaves_no_process_behind():
    code = """
    try:
        with beside(lambda: time.sleep(600)) as theirs:
            print(flush=True)
            theirs()
    except KeyboardInterrupt:
        pass
    """
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, *script(code)], start_new_session=True, **pipes) as process:
        process.stdout.readline()
        time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60) == (b"", b"")
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


@pytest.mark.parametrize("has_own_css", [False, True])
def test_two_processes_write_and_say_what_one_does(tmp_path, has_own_css):
    """Only the web page reads browser.css, and the build must still name it."""
    charts = (
        f"{{sweep: {{x: [1, 2, 3]}}, steps: [y = {n}*x], chart: {{plot: y, against: x}}}}" for n in (2, 3)
    )
    text = f"geodoc: 1\nsections: [{', '.join(charts)}]"
    if has_own_css:
        (tmp_path / "gaya").mkdir()
        (tmp_path / "gaya" / "browser.css").write_text("body { color: navy; }")
        text += "\ntemplates: gaya\n"
    (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
    command, environment = ["-m", "geodoc", "build", "p.yaml"], os.environ | {"SOURCE_DATE_EPOCH": "0"}
    outcomes = []
    for limit in (None, on_one_core):
        said = run(*command, "--to", "html,pdf", cwd=tmp_path, env=environment, preexec_fn=limit)
        outcomes.append((said, {path.name: path.read_bytes() for path in (tmp_path / "build").glob("p.*")}))
        shutil.rmtree(tmp_path / "build")
    assert outcomes[0] == outcomes[1]
    (status, _, messages), files = outcomes[0]
    assert (status, len(files), "browser.css" in messages) == (0, 2, has_own_css)
