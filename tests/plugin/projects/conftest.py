import pytest


@pytest.fixture
def write_file(tmp_path):
    """Writes text or bytes without newline translation, and returns the path."""

    def write(content, name="machine.yaml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write
