"""The pictures of the proofs on gravitation."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
