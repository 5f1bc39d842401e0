"""HTTP Basic authentication, and the hosts that require it."""

import base64
import ipaddress
import os
import secrets
import socket

from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Audience, Notice

PASSWORD_VARIABLE = "COUPLINGCAD_PASSWORD"
CHALLENGE = {"WWW-Authenticate": 'Basic realm="couplingcad", charset="UTF-8"'}


def get_password() -> str:
    """Empty if there is none."""
    return os.environ.get(PASSWORD_VARIABLE, "")


def is_authorized(authorization: str, password: str) -> bool:
    """Whether this header is HTTP Basic with the password. Any user name will do.

    >>> is_authorized("Basic YW55OnNlY3JldA==", "secret"), is_authorized("Basic YW55Og==", "secret")
    (True, False)
    """
    scheme, _, encoded = authorization.partition(" ")
    if scheme.lower() != "basic":
        return False
    try:
        credentials = base64.b64decode(encoded.strip(), validate=True)
    except ValueError:
        return False
    _user, _, provided = credentials.partition(b":")
    return secrets.compare_digest(provided, password.encode("utf-8", "surrogateescape"))


def is_loopback(host: str) -> bool:
    """Whether only this machine could reach a server on this host. It opens no socket."""
    if not host:  # which means every interface
        return False
    try:
        addresses = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        return False
    return all(ipaddress.ip_address(address[0]).is_loopback for *_, address in addresses)


def require_password_for_store(host: str, password: str) -> None:
    """A store holds every customer's prices, so a host other than loopback requires `password`."""
    if password or is_loopback(host):
        return
    hint = make_message("web.set_password", variable=PASSWORD_VARIABLE)
    raise InputError(Notice("web.store_needs_password", host=host, hint=hint, audience=Audience.OPERATOR))
