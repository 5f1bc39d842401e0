"""A real Odoo 19 on its own PostgreSQL, for `odoo_check.py`. Odoo is installed when needed, and kept.

It needs Debian with its package postgresql, and Python 3.11. COUPLINGCAD_ODOO names another directory for it.
Odoo is a program that this script starts. It is no dependency of couplingcad.
"""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

HOME = Path(os.environ.get("COUPLINGCAD_ODOO") or "/var/tmp/couplingcad-odoo").absolute()
PYTHON = HOME / "venv/bin/python"
ODOO = HOME / "package/usr/lib/python3/dist-packages"
DATABASE = "couplingcad"
LOOPBACK = "127.0.0.1"
NOBODY = 65534
LIBRARIES = """
    asn1crypto babel cbor2 chardet==5.2.0 cryptography docutils freezegun geoip2 gevent idna jinja2 libsass lxml<6
    lxml-html-clean markupsafe num2words ofxparse openpyxl passlib pillow<12 polib psutil psycopg2-binary pyopenssl
    pypdf<6 pyserial python-dateutil<3 python-stdnum pytz qrcode reportlab<5 requests rjsmin setuptools<80 urllib3
    vobject werkzeug<3.1 xlrd xlsxwriter xlwt zeep
"""


def _find_debian_mirror() -> str:
    """The mirror in this machine's apt sources."""
    query = ["apt-get", "indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)"]
    release = subprocess.check_output(["sh", "-c", ". /etc/os-release; echo $VERSION_CODENAME"], text=True).strip()
    for line in subprocess.check_output(query, text=True).splitlines():
        address, _, suite = line.partition(" ")
        if suite in (release, "stable"):
            return address
    sys.exit("apt lists no Debian mirror.")


def _unpack_odoo() -> None:
    """Only Debian's unstable suite has Odoo 19. An apt state of its own leaves the machine's packages alone."""
    state = HOME / "apt"
    shutil.rmtree(state, ignore_errors=True)
    (state / "lists/partial").mkdir(parents=True)
    keys = ",".join(map(str, Path("/usr/share/keyrings").glob("debian-archive-*-automatic.gpg")))
    (state / "sources.list").write_text(f"deb [signed-by={keys}] {_find_debian_mirror()} sid main\n")
    settings = {
        "Dir::Etc::SourceList": state / "sources.list",
        "Dir::Etc::SourceParts": "-",
        "Dir::State::Lists": state / "lists",
        "Dir::Cache": state,
        "Acquire::Languages": "none",
    }
    apt = ["apt-get", "-qq", *(f"--option={name}={value}" for name, value in settings.items())]
    subprocess.run([*apt, "update"], check=True)
    subprocess.run([*apt, "download", "odoo-19"], cwd=state, check=True)
    (package,) = state.glob("odoo-19_*.deb")
    subprocess.run(["dpkg-deb", "--extract", package, HOME / "package"], check=True)
    shutil.rmtree(state)


def install() -> None:
    stamp = HOME / "installed"  # written last, so that an interrupted installation is repeated
    if stamp.is_file() and stamp.read_text() == LIBRARIES:
        return
    print(f"Installing Odoo in {HOME}. This takes a few minutes, once.", file=sys.stderr)
    _unpack_odoo()
    subprocess.run([sys.executable, "-m", "venv", "--clear", HOME / "venv"], check=True)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--no-compile", "--disable-pip-version-check"]
    subprocess.run([*pip, *LIBRARIES.split()], check=True)
    stamp.write_text(LIBRARIES)


def _find_free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def start_postgres() -> Iterator[dict[str, str]]:
    """An empty server on loopback, which is deleted at the end. Gives the variables by which a client reaches it."""
    versions = sorted(Path("/usr/lib/postgresql").glob("*/bin"))
    if not versions:
        sys.exit("PostgreSQL is missing. Install the package postgresql.")
    owner = NOBODY if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    port = _find_free_port()
    password = secrets.token_hex()
    with tempfile.TemporaryDirectory() as directory:

        def run(program: str, *arguments: str) -> None:
            command = [versions[-1] / program, "--pgdata=data", *arguments]
            subprocess.run(command, cwd=directory, user=owner, check=True, stdout=subprocess.DEVNULL)

        Path(directory, "password").write_text(password)
        if owner:
            os.chown(directory, owner, owner)
        run("initdb", "--username=odoo", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C")
        run("pg_ctl", "start", "--log=log", f"--options=-h {LOOPBACK} -p {port} -k '' -c fsync=off")
        try:
            yield {"PGHOST": LOOPBACK, "PGPORT": str(port), "PGUSER": "odoo", "PGPASSWORD": password}
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def run_odoo(server: dict[str, str], command: str, *arguments: str, script: str = "") -> int:
    """Run one of Odoo's commands on that server, without its web pages. Returns its exit status."""
    options = ["--database", DATABASE, "--data-dir", str(HOME / "data"), "--no-http", "--log-level=error"]
    options.append("--log-handler=py.warnings:ERROR")
    environment = os.environ | server | {"PYTHONPATH": str(ODOO), "PYTHONDONTWRITEBYTECODE": ""}
    call = [PYTHON, "-m", "odoo", command, *options, *arguments]
    return subprocess.run(call, input=script, text=True, env=environment, cwd=HOME).returncode
