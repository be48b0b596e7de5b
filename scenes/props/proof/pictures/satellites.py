"""The pictures of the proofs on satellites."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
