"""The pictures of the proofs on other forces."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
