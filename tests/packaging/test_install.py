"""The project installed away from its checkout. Only its dependencies are borrowed from here."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import httpx
import pytest

from radio_monitor.alerts.profile_loader import profile_names
from tests.support.cli import Running
from tests.support.faults import children

CHECKOUT = Path(__file__).parents[2]


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder) for path in paths}


@pytest.fixture
def source(tmp_path, monkeypatch):
    """A copy of the project, outside which the test then works."""
    source = tmp_path / "source"
    for name in ("radio_monitor", "sample_audio"):
        shutil.copytree(CHECKOUT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for path in filter(Path.is_file, CHECKOUT.iterdir()):
        if path.name != ".git":
            shutil.copy(path, source)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    return source


def install(requirement, source):
    """Returns the new environment's folder, once nothing but the installed copy can be imported."""
    home = source.with_name("installed")
    venv.create(home, symlinks=True)
    site = Path(sysconfig.get_path("purelib", "venv", {"base": home}))
    # A folder named in a .pth file does not have its own .pth files read, so the checkout stays hidden.
    (site / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-compile")
    run(home / "bin/python", "-m", "pip", "install", *options, requirement, cwd=home)
    assert files_in(site / "radio_monitor") >= files_in(source / "radio_monitor")
    shutil.rmtree(source)
    found = run(home / "bin/python", "-c", "import radio_monitor; print(radio_monitor.__file__)", cwd=home)
    assert Path(found.strip()).is_relative_to(site)
    listed = run(home / "bin/radio-monitor", "profile", "list", "--json", cwd=home)
    assert all(name in listed for name in profile_names())
    return home


def demo(home, *options):
    arguments = ("demo", "--json", "--model", "tiny", "--data-dir", home.with_name("data"), *options)
    return Running(*arguments, command=[home / "bin/radio-monitor"])


def assert_models_run_from(home, monitor):
    models = children(monitor)
    assert models
    for model in models:
        paths = [model.cmdline()[0], *model.environ()["PYTHONPATH"].split(os.pathsep)]
        assert all(Path(path).is_relative_to(home) for path in paths)


def test_the_whole_demo_runs_from_a_wheel(source, tmp_path):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path / "dist", cwd=source)
    [wheel] = (tmp_path / "dist").glob("*.whl")
    home = install(wheel, source)
    with demo(home, "--no-console") as monitor:
        monitor.wait_for(kind="transmission", timeout_s=300)
        assert_models_run_from(home, monitor)
        assert (monitor.wait(500), monitor.stderr) == (0, "")
    assert len(monitor.find(kind="transmission")) >= 30
    assert monitor.find(rule="mayday", state="raised")


def test_the_demo_serves_its_pages_when_installed_from_a_git_url(source):
    git = ("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=0")
    for step in (["init"], ["add", "."], ["commit", "-m", "Copy the project"]):
        run(*git, *step, cwd=source)
    home = install(f"git+{source.as_uri()}", source)
    with demo(home, "--port", 0, "--speed", 100) as monitor:
        url = monitor.wait_for(state="listening")["url"]
        monitor.wait_for(kind="event", origin="words")
        assert_models_run_from(home, monitor)
        with httpx.Client(base_url=url, timeout=60, trust_env=False, follow_redirects=True) as client:
            for page in ("/", "/earpiece", "/review"):
                parts = re.findall(r'(?:href|src)="(/static/[^"]+)"', client.get(page).text)
                assert parts and all(client.get(part).status_code == 200 for part in parts)
        assert monitor.stop() == 0
