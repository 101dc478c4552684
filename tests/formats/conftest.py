import pytest

import dcbench


@pytest.fixture
def write(tmp_path):
    def written(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return written


@pytest.fixture
def read(write):
    return lambda name, content, format=None: dcbench.read(write(name, content), format)


@pytest.fixture
def refusal(read):
    """The message with which a file is refused. It is one line, and names the file."""

    def message(name, content, format=None):
        with pytest.raises(dcbench.InputError) as caught:
            read(name, content, format)
        text = str(caught.value)
        assert name in text and "\n" not in text
        return text

    return message
