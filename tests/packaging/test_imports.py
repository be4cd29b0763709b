import ast
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]
SOURCES = sorted((CHECKOUT / "radio_monitor").rglob("*.py"))

# Libraries choose by `sys.platform` and would break, so the modules are hidden from the project alone.
_IMPORT_WITHOUT_UNIX = """
import builtins, importlib, sys
UNIX_ONLY = {"crypt", "curses", "fcntl", "grp", "nis", "ossaudiodev", "posix", "pty", "pwd", "readline",
             "resource", "spwd", "syslog", "termios", "tty"}
real_import = builtins.__import__
def guarded(name, globals=None, *others, **keywords):
    importer = (globals or {}).get("__name__", "")
    if name.partition(".")[0] in UNIX_ONLY and importer.startswith("radio_monitor"):
        raise ModuleNotFoundError(f"{importer} needs {name}")
    return real_import(name, globals, *others, **keywords)
builtins.__import__ = guarded
for module in sys.argv[1:]:
    importlib.import_module(module)
"""


def import_without_unix(modules, cwd):
    command = [sys.executable, "-c", _IMPORT_WITHOUT_UNIX, *modules]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)


def test_every_module_imports_without_the_standard_modules_that_windows_lacks():
    named = [path for path in SOURCES if not path.stem.startswith("__")]
    modules = [".".join(path.relative_to(CHECKOUT).with_suffix("").parts) for path in named]
    done = import_without_unix(modules, CHECKOUT)
    assert modules and done.returncode == 0, done.stderr


def test_that_check_catches_a_module_that_needs_one(tmp_path):
    (tmp_path / "radio_monitor_locks.py").write_text("from fcntl import flock")
    assert "needs fcntl" in import_without_unix(["radio_monitor_locks"], tmp_path).stderr


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def normalised(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def dependencies():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return set(map(normalised, project["dependencies"]))


def test_every_library_that_is_imported_is_a_declared_dependency():
    imported = {name for path in SOURCES for name in imported_by(path)}
    libraries = imported - sys.stdlib_module_names - {"radio_monitor", "_typeshed"}
    providers, declared = packages_distributions(), dependencies()
    assert "numpy" in libraries
    assert {
        name for name in libraries if not declared & set(map(normalised, providers.get(name, ())))
    } == set()


def test_every_dependency_has_its_licence_in_the_manual():
    page = (CHECKOUT / "docs/licences.md").read_text(encoding="utf-8")
    assert dependencies() - set(re.findall(r"`([\w-]+)`", page)) == set()
