import pytest

from course import settings
from course.errors import InputError


@pytest.fixture
def load(tmp_path):
    """Loads a course.toml with this content."""

    def load(content, **options):
        path = tmp_path / "course.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return settings.load(path, **options)

    return load


@pytest.fixture
def refusal(load):
    """The message that refuses a course.toml with this content."""

    def refusal(content):
        with pytest.raises(InputError) as caught:
            load(content).check_parameters()
        return str(caught.value)

    return refusal
