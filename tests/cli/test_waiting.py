"""The progress that a terminal shows, and the settings that the Python interface borrows."""

import gc
import io
import signal
import sys

import pytest
from threadpoolctl import ThreadpoolController

import rcspec as interface
from rcspec import pipeline
from rcspec.cli import main, status_line
from rcspec.progress import tell
from rcspec.tuning import tuned
from tests.cli.conftest import BEAM
from tests.cli.test_warm import SHED


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("stream", "patience", "shown"),
    [(Terminal, 0, True), (Terminal, 60, False), (io.StringIO, 0, False)],
)
def test_only_slow_work_on_a_terminal_shows_progress(
    tmp_path, monkeypatch, stream, patience, shown
):
    (path := tmp_path / "beam.yaml").write_text(BEAM)
    monkeypatch.setattr(status_line, "PATIENCE", patience)
    monkeypatch.setattr(sys, "stderr", screen := stream())
    monkeypatch.setattr(sys, "stdout", screen)
    assert main(["check", str(path)]) == 0
    progress, _, verdict = screen.getvalue().rpartition("\r")
    assert ("Checking members [" in progress, bool(progress)) == (shown, shown)
    assert not progress.rpartition("\r")[2].strip()
    assert "PASS" in verdict


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="no alarms")
def test_one_long_step_shows_when_the_alarm_rings(monkeypatch):
    monkeypatch.setattr(status_line, "PATIENCE", 60)
    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    with status_line.showing_progress():
        tell("Solving")
        assert not screen.getvalue() and signal.getitimer(signal.ITIMER_REAL)[0]
        signal.raise_signal(signal.SIGALRM)
        assert screen.getvalue() == "\rSolving..."
    assert not signal.getitimer(signal.ITIMER_REAL)[0]


def settings():
    pools = ThreadpoolController().select(user_api="blas").info()
    return {pool["num_threads"] for pool in pools}, gc.get_threshold()


def test_the_interface_limits_blas_for_the_length_of_a_call(tmp_path, monkeypatch):
    (path := tmp_path / "shed.yaml").write_text(SHED)
    during = []
    monkeypatch.setattr(pipeline, "check", lambda *_: during.append(settings()) or 1 / 0)
    with ThreadpoolController().limit(limits=2, user_api="blas"):
        before = settings()
        if before[0] != {2}:
            pytest.skip("this BLAS has no threads to set")
        with pytest.raises(ZeroDivisionError):
            interface.check(interface.load(path))
        assert (during[0][0], settings()) == ({1}, before)

        # As calls from two threads may: the first to begin is the first to end.
        first, second = tuned(matrices=True), tuned(matrices=True)
        first.__enter__()
        with second:
            first.__exit__(None, None, None)
            assert settings()[0] == {1}
        assert settings() == before
